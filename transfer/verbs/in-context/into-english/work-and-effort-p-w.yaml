# French verbs whose sense turns on their neighbours: work and effort.
format: 1

verbs:
  pack:
    - fr: préparer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / valise.n|bagage.n|sac.n|affaire.n))"
  part with something:
    - fr: se séparer
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y :class human))"
  pass:
    - fr: réussir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / examen.n|test.n|concours.n|épreuve.n|permis.n))"
  pay for:
    - fr: payer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / repas.n|dîner.n|déjeuner.n|billet.n|livre.n|étude.n|voyage.n|dégât.n|\
        voiture.n|boisson.n|chambre.n))"
      unless_fr: "(x :ARG3 r)"
  pick up:
    - {fr: décrocher, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
    - {fr: décrocher, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / téléphone.n))"}
    - fr: chercher
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(v / aller.v|venir.v|passer.v|revenir.v :ARG1-of (p / pour.prep :ARG2 x))"
        - "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  point out: {fr: rappeler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  practice:
    - fr: exercer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / médecine.n|métier.n|profession.n))"
  process:
    - {fr: traiter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / information.n|commande.n))"}
  put back: {fr: reposer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
  put up hang: {fr: dresser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / tente.n))"}
  refrain: {fr: se retenir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
  regain:
    - fr: reprendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / force.n|confiance.n|contrôle.n|espoir.n|courage.n))"
  see: {fr: regarder, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :mood question))"}
  set:
    - fr: régler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / réveil.n|montre.n|horloge.n|alarme.n|minuteur.n))"
    - {fr: dresser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / table.n))"}
  settle:
    - fr: régler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / affaire.n|compte.n|différend.n|question.n|dette.n|conflit.n|dispute.n))"
    - fr: s'installer
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1-of (p / à.prep|en.prep|dans.prep|ici.adv))"
  short of.adj:
    - fr: manquer de
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / argent.n|temps.n|fonds.n|sommeil.n|personnel.n|place.n))"
  short.adj:
    - fr: manquer de
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / argent.n|temps.n|fonds.n|sommeil.n|personnel.n|place.n))"
  show: {fr: se voir, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1 (s / ce.pron|ceci.pron))"}
  smother:
    - {fr: étouffer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / feu.n|flamme.n|incendie.n))"}
  solve: {fr: régler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / problème.n))"}
  squeeze: {fr: serrer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / bras.n|citron.n))"}
  steal:
    - fr: piquer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|idée.n|\
        vélo.n|voiture.n|portefeuille.n|sac.n|stylo.n|place.n|montre.n))"
  stifle:
    - fr: étouffer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rire.n|bâillement.n|cri.n|sanglot.n))"
  study for: {fr: préparer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / examen.n|concours.n))"}
  suit:
    - fr: arranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  take back:
    - fr: reprendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / quoi.pron|livre.n|argent.n|clé.n|ce.pron|ceci.pron|il.pron|elle.pron|\
        bague.n|cadeau.n))"
  take home:
    - fr: ramener
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / chez.prep))"]
      unless_fr: "(y / ce.pron)"
  take long: {fr: tarder, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  take over:
    - fr: reprendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / entreprise.n|affaire.n|ferme.n|commerce.n|magasin.n))"
  tempt:
    - fr: tenter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
    - {fr: tenter, mainly: fr-en, cost: -0.5, if_fr: "(x :voice passive)"}
    - fr: tenter
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 y)", "(x :ARG1 (s / ce.pron|ceci.pron|idée.n|offre.n|proposition.n))"]
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
  train:
    - fr: former
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - fr: entraîner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|animal|pronoun))"
      unless_fr: "(x :ARG1-of (q / dans.prep))"
    - {fr: entraîner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / équipe.n|cheval.n))"}
  turn: {fr: virer, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  win:
    - fr: décrocher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / prix.n|médaille.n|titre.n|victoire.n))"
  wind:
    - fr: remonter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / montre.n|horloge.n|réveil.n|pendule.n))"
  witness:
    - fr: assister
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / accident.n|scène.n|meurtre.n|crime.n|naissance.n|spectacle.n|\
        lever_du_soleil.n|bagarre.n))"
  work:
    - fr: marcher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / *.n))"
      unless_fr:
        - "(x :ARG1 (s :class human|animal))"
        - "(x :ARG1-of (q / dans.prep|vers.prep|jusque.prep|le_long_de.prep|à_côté_de.prep|\
          devant.prep|derrière.prep))"
        - "(x :ARG1 (s / celui.n|gens.n|personne.n|armée.n|foule.n|troupe.n|groupe.n|couple.n|\
          famille.n))"
    - {fr: marcher, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / rien.pron|tout.pron))"}
