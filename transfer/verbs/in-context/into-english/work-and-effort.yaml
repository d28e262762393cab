# French verbs whose sense turns on their neighbours: work and effort.
format: 1

verbs:
  adjust:
    - fr: régler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / siège.n|volume.n|frein.n|température.n|rétroviseur.n))"
  bear: {fr: supporter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / poids.n|idée.n|pensée.n))"}
  deal:
    - fr: traiter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / problème.n|affaire.n|question.n|sujet.n|cas.n|demande.n|dossier.n|\
        situation.n))"
  do:
    - fr: effectuer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / travail.n|boulot.n|recherche.n|tâche.n|réparation.n|calcul.n))"
    - {fr: accomplir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / devoir.n|travail.n))"}
  encounter:
    - fr: rencontrer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / problème.n|difficulté.n|obstacle.n|résistance.n))"
  fix:
    - fr: arranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / ce.pron|ceci.pron|chose.n|problème.n|tout.pron|situation.n))"
  handle:
    - fr: supporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / stress.n|pression.n|alcool.n))"
  have: {fr: exercer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / influence.n))"}
  maintain: {fr: soutenir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  make:
    - fr: effectuer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / appel.n|paiement.n|achat.n|changement.n|voyage.n|réservation.n|dépôt.n|\
        modification.n|retrait.n))"
    - fr: préparer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / café.n|thé.n|dîner.n|déjeuner.n|petit_déjeuner.n|gâteau.n|sandwich.n|\
        soupe.n|salade.n|souper.n|crêpe.n))"
    - {fr: former, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / couple.n|équipe.n|paire.n))"}
    - {fr: dresser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / liste.n|inventaire.n))"}
    - fr: conclure
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / marché.n|affaire.n|accord.n|pacte.n))"
  manage to:
    - {fr: parvenir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.v))"}
    - {fr: réussir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.v))"}
  mind:
    - fr: s'occuper
      mainly: fr-en
      cost: -0.8
      if_fr: ["(x :ARG2 (y / affaire.n|oignon.n))", "(x :mood imperative)"]
  pack:
    - fr: préparer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / valise.n|bagage.n|sac.n|affaire.n))"
  pass:
    - fr: réussir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / examen.n|test.n|concours.n|épreuve.n|permis.n))"
  practice:
    - fr: exercer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / médecine.n|métier.n|profession.n))"
  process:
    - {fr: traiter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / information.n|commande.n))"}
  put up hang: {fr: dresser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / tente.n))"}
  refrain: {fr: se retenir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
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
  solve: {fr: régler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / problème.n))"}
  study for: {fr: préparer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / examen.n|concours.n))"}
  suit:
    - fr: arranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  take long: {fr: tarder, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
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
  turn: {fr: virer, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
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
      if_fr: "(x :ARG1 (s / rien.pron|tout.pron|truc.n|idée.n|appareil.n|imprimante.n|\
        climatisation.n|chauffage.n|frein.n|stratégie.n|affaire.n|traitement.n|médicament.n|\
        portable.n|télé.n|horloge.n|lampe.n))"
