# French verbs whose sense turns on their neighbours: work and effort.
format: 1

verbs:
  adjust:
    - fr: régler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / siège.n|volume.n|frein.n|température.n|rétroviseur.n))"
  appreciate:
    - fr: apprécier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / quoi.pron|aide.n|effort.n|soutien.n|geste.n|conseil.n|gentillesse.n|\
        offre.n|honnêteté.n|franchise.n|patience.n|coopération.n))"
  attach: {fr: accorder, mainly: fr-en, cost: 0.5, if_fr: "(x :ARG2 (y / importance.n|valeur.n))"}
  bear: {fr: supporter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / poids.n|idée.n|pensée.n))"}
  book:
    - fr: réserver
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / chambre.n|billet.n|vol.n|hôtel.n))"
  buy:
    - fr: payer
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG3 r)"
        - "(x :ARG2 (y / verre.n|bière.n|café.n|dîner.n|déjeuner.n|repas.n|coup.n))"
    - {fr: s'offrir, mainly: fr-en, cost: -0.8, unless_fr: "(u / pouvoir.v :ARG2 x)"}
  carry out:
    - fr: procéder
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / vérification.n|test.n|analyse.n|enquête.n|inspection.n|examen.n|\
        nettoyage.n))"
  claim:
    - fr: assurer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.v))"
      unless_fr: "(x :ARG3 r)"
    - fr: déclarer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.v))"
      unless_fr: "(x :ARG3 r)"
  cover up: {fr: étouffer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / affaire.n|scandale.n))"}
  deal:
    - fr: traiter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / problème.n|affaire.n|question.n|sujet.n|cas.n|demande.n|dossier.n|\
        situation.n))"
  dial: {fr: composer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / numéro.n))"}
  die:
    - fr: crever
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun|animal))"
      unless_fr: "(x :ARG1 (s / ce.pron|ceci.pron))"
  do:
    - fr: effectuer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / travail.n|boulot.n|recherche.n|tâche.n|réparation.n|calcul.n))"
    - {fr: accomplir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / devoir.n|travail.n))"}
    - fr: commettre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / quelque_chose.pron|rien.pron|quoi.pron))"
  drag: {fr: entraîner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / dans.prep))"}
  drive away:
    - fr: chasser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - fr: chasser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / mouche.n|idée.n|pensée.n|nuage.n))"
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
  get:
    - fr: décrocher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / emploi.n|boulot.n|travail.n|poste.n|contrat.n|rôle.n|diplôme.n))"
    - fr: chercher
      mainly: fr-en
      cost: -0.5
      if_fr: "(v / aller.v|venir.v|descendre.v|monter.v|sortir.v|partir.v|retourner.v :ARG1-of (p /
        pour.prep :ARG2 x))"
      unless_fr: "(x :ARG2 (y :class human|pronoun))"
    - fr: chercher
      mainly: fr-en
      cost: -0.5
      if_fr: ["(u / aller_faire.v|venir_faire.v|aller_pour_faire.v :ARG2 x)", "(x :ARG3 r)"]
  get away: {fr: s'éloigner, mainly: fr-en, cost: -0.8, if_fr: "(x :mood imperative)"}
  get down from:
    - fr: descendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep :ARG2 (z / gare.n|arrêt.n|station.n)))"
      unless_fr: "(x :ARG2 y)"
  get well:
    - fr: guérir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun))"
      unless_fr: ["(x :ARG2 y)", "(s / ce.pron)"]
  give: {fr: filer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG3 r)"}
  go back up: {fr: remonter, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  go out:
    - fr: s'éteindre
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1 (s / *.n))"
      unless_fr:
        - "(x :ARG1 (s / espèce.n|race.n|langue.n|dinosaure.n))"
        - "(x :ARG1 (s :class human))"
  grant:
    - fr: accorder
      mainly: fr-en
      cost: 0.5
      if_fr: "(x :ARG2 (y / permission.n|pardon.n|prêt.n|droit.n|visa.n|autorisation.n|faveur.n|\
        vœu.n|souhait.n))"
  handle:
    - fr: supporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / stress.n|pression.n|alcool.n))"
  have: {fr: exercer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / influence.n))"}
  heal:
    - fr: guérir
      mainly: fr-en
      cost: -0.5
      unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s :class human|pronoun))"]
  hear: {fr: écouter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.v))"}
  let know:
    - fr: prévenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr:
        - "(y / ce.pron)"
        - "(x :voice passive)"
        - "(x :ARG1-of (q / de.prep))"
        - "(x :tense past)"
        - "(x :perfect +)"
  look up:
    - fr: chercher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (z / dictionnaire.n|annuaire.n)))"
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
  may:
    - fr: risquer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.v))"
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
  mind:
    - fr: s'occuper
      mainly: fr-en
      cost: -0.8
      if_fr: ["(x :ARG2 (y / affaire.n|oignon.n))", "(x :mood imperative)"]
  missing.adj:
    - fr: manquer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / *.n))"
      unless_fr: "(x :ARG2 y)"
  move away: {fr: s'éloigner, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG2 y)"}
