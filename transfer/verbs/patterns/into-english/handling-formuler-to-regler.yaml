# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
  - en: "(x / put.v)"
    fr: "(x / formuler.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / ce.pron|il.pron|ceci.pron))"
  - en: "(x / scrape.v)"
    fr: "(x / gratter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / boue.n|peinture.n|glace.n|givre.n|rouille.n))"
  - en: "(x / flow_into.v)"
    fr: "(x / se_jeter_dans.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / rivière.n|fleuve.n|ruisseau.n))"
  - en: "(x / flow_into.v)"
    fr: "(x / se_jeter_dans.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (y / mer.n|océan.n|lac.n|fleuve.n|golfe.n|rivière.n))"
    unless_fr: "(x :ARG1 (s :class human|pronoun|animal))"
  - en: "(x / take_the_plunge.v)"
    fr: "(x / se_lancer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s / ce.pron))"]
  - en: "(x / start.v)"
    fr: "(x / lancer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / entreprise.n|affaire.n|société.n|projet.n|discussion.n|débat.n|mode.n|\
      rumeur.n))"
  - en: "(x / launch.v)"
    fr: "(x / lancer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / fusée.n|satellite.n|missile.n|campagne.n|attaque.n|produit.n|\
      offensive.n|enquête.n|navire.n))"
  - en: "(x / lift.v)"
    fr: "(x / se_lever.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / brouillard.n|brume.n|nuage.n))"
  - en: "(x / handle.v)"
    fr: "(x / manipuler.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (p / avec.prep))"
  - en: "(x / handle.v)"
    fr: "(x / manipuler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / *.n))"
    unless_fr: "(x :ARG2 (y :class human|animal))"
  - en: "(x / score.v)"
    fr: "(x / marquer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / but.n|point.n|essai.n|panier.n))"
  - en: "(x / take_advantage.v :ARG2 y)"
    fr: "(x / mettre.v :ARG2 y :ARG1-of (p / à.prep :ARG2 (z / profit.n :det none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / have.v :ARG1 y :ARG2 z)"
    fr: "(x / pourvoir.v|doter.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / grow.v)"
    fr: "(x / pousser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / *.n))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s :class human|animal))"]
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / boisson.n|jambon.n|gâteau.n|thé.n|verre.n|tasse.n|part.n|biscuit.n|\
      soupe.n|salade.n|sandwich.n|glace.n|fromage.n|tranche.n|bonbon.n|jus.n|vin.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of (p / dans.prep|sur.prep))"]
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y / lait.n|pain.n|quelque_chose.pron|essence.n|crayon.n|eau.n|œuf.n))"
      - "(p / pour.prep :ARG2 x)"
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / sommeil.n|repos.n|exercice.n|air.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron))"
      - "(u / aller.v|venir.v|passer.v :ARG1-of (p / pour.prep :ARG2 x))"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / en-cas.n|bouchée.n|gorgée.n|bain_de_soleil.n|cocktail.n|whisky.n|\
      omelette.n|steak.n|poulet.n|pizza.n|hamburger.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of m)"]
  - en: "(x / pick_up.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.8
    if_fr:
      - "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG1-of (p / à.prep :ARG2 (z / horloge.n|heure.n|gare.n|aéroport.n|midi.n|hôtel.n)))"
  - en: "(x / catch.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (y / poisson.n|truite.n|souris.n|lapin.n|saumon.n))", "(y :count n)"]
  - en: "(x / make.v)"
    fr: "(x / produire.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / son.n|bruit.n))"
  - en: "(x / serve.v)"
    fr: "(x / purger.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / peine.n|sentence.n))"
  - en: "(x / settle.v)"
    fr: "(x / régler.v)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x :ARG2 (y / ce.pron|ceci.pron|affaire.n|différend.n|dispute.n|conflit.n|question.n))"
  - en: "(x / pay_for.v)"
    fr: "(x / régler.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / chambre.n|achat.n|repas.n|course.n))"
  - en: "(x / pay.v)"
    fr: "(x / régler.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / addition.n|note.n|facture.n|dette.n|loyer.n|somme.n))"
