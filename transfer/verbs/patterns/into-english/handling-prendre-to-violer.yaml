# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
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
      omelette.n|steak.n|poisson.n|poulet.n|pizza.n|hamburger.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of m)"]
  - en: "(x / pick_up.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.8
    if_fr:
      - "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG1-of (p / à.prep :ARG2 (z / horloge.n|heure.n|gare.n|aéroport.n|midi.n|hôtel.n)))"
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
  - en: "(x / connect.v)"
    fr: "(x / relier.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG2 y)"
    unless_fr: "(x :ARG2 (y / livre.n))"
  - en: "(x / put_back.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p / à.prep :ARG2 (z / place.n)))"
  - en: "(x / put_off.v :ARG2 y)"
    fr: "(x / remettre.v :ARG2 y :ARG3 (p / plus.det) :ARG1-of (m / tard.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / put_off.v :ARG2 y)"
    fr: "(x / remettre.v :ARG2 y :ARG1-of (p / à.prep :ARG2 (z / plus.det)) :ARG1-of (m / \
      tard.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / put_off.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / manifestation.n|réunion.n|départ.n|voyage.n|match.n|décision.n|\
      rendez-vous.n|visite.n|fête.n|mariage.n))"
  - en: "(x / recover.v)"
    fr: "(x / se_remettre.v)"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 y)"
  - en: "(x / question.v :ARG2 y)"
    fr: "(x / remettre.v|mettre.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / question.n|doute.n|\
      cause.n :det none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / roll_up.v)"
    fr: "(x / remonter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / vitre.n|fenêtre.n|manche.n))"
  - en: "(x / run_slow.v)"
    fr: "(x / retarder.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / montre.n|horloge.n|pendule.n|réveil.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / accept.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / plan.n|candidature.n|proposition.n|projet.n|offre.n|idée.n|solution.n|\
      suggestion.n))"
  - en: "(x / hold_hostage.v :ARG2 y)"
    fr: "(x / retenir.v|tenir.v|garder.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / otage.n :det \
      none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s / quoi.pron))", "(x :ARG2 (y :class human|pronoun))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / take_off.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / veste.n|manteau.n|chaussure.n|chapeau.n|lunettes.n|chemise.n|pantalon.n|\
      vêtement.n|gant.n|botte.n|chaussette.n|robe.n|pull.n|casque.n|masque.n|bague.n|cravate.n))"
  - en: "(x / get.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / beaucoup.det|rien.pron|quelque_chose.pron|bénéfice.n|satisfaction.n|\
        plaisir.n))"
      - "(x :ARG1-of (p / de.prep))"
  - en: "(x / get.v :ARG2 y :ARG1-of (p / out_of.prep :ARG2 (z / it.pron)))"
    fr: "(x / retirer.v|tirer.v :ARG2 y :ARG3 (z / ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / quoi.pron|rien.pron|beaucoup.det|quelque_chose.pron)"
  - en: "(x / understand.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG2 y)"
  - en: "(x / understand.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / intérêt.n|raison.n|problème.n|situation.n|importance.n|allusion.n|\
      nuance.n|question.n|tout.pron|rien.pron))"
  - en: "(x / seize.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / arme.n|bien.n|marchandise.n|document.n|cargaison.n))"
  - en: "(x / bring_up.v)"
    fr: "(x / soulever.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / question.n|problème.n|point.n|sujet.n))"
  - en: "(x / shoot.v :ARG2 (y / self.pron) :ARG1-of (p / in.prep :ARG2 z))"
    fr: "(x / se_tirer_partir.v :ARG1-of (p / dans.prep :ARG2 z))"
    mainly: fr-en
    cost: -2
    if_fr: "(z / pied.n|jambe.n|tête.n|main.n|bras.n)"
  - en: "(x / violate.v)"
    fr: "(x / violer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.n))"
    unless_fr: "(x :ARG2 (y :class human|animal))"
