# English and French verbs: action.
format: 1

verbs:
  abandon: [{fr: abandonner, cost: {fr-en: 1}}, {fr: renoncer, cost: {fr-en: 1}}]
  act: [agir, {fr: se comporter, cost: {fr-en: 1}}, {fr: jouer, cost: {fr-en: 1}}]
  add: ajouter
  apply: appliquer
  apply for: [postuler, {fr: demander, only: en-fr}]
  apply to: s'appliquer
  arrange:
    - arranger
    - {fr: organiser, cost: {fr-en: 2}}
    - disposer
    - {fr: s'arranger, cost: {fr-en: 1}}
  attempt: {fr: tenter, cost: {fr-en: 1}}
  avoid: éviter
  bake: [cuire, faire cuire, {fr: faire, only: en-fr}]
  bury: enterrer, enfouir, inhumer
  click: cliquer
  close: fermer, se fermer, refermer
  close down: {fr: fermer, cost: {fr-en: 2}}
  collect:
    - collectionner
    - {fr: rassembler, cost: {fr-en: 1}}
    - collecter, recueillir
    - {fr: ramasser, cost: {fr-en: 1}}
  come by: {fr: passer, cost: {fr-en: 2}}
  cope: [{fr: faire face, cost: {fr-en: 1}}, {fr: se débrouiller, only: en-fr}]
  correct: corriger
  cover: couvrir
  deal:
    - {fr: s'occuper, cost: {fr-en: 2}}
    - {fr: traiter, cost: {fr-en: 1}}
    - {fr: gérer, cost: {fr-en: 2}}
    - {fr: faire face, cost: {fr-en: 2}}
  dig: creuser
  divide: diviser
  do: {fr: faire, cost: 1}
  do well: [{fr: se débrouiller, cost: {fr-en: 1}}, {fr: réussir, only: en-fr}]
  download: télécharger
  empty: vider
  face: affronter, faire face
  fail: [échouer, {fr: rater, cost: {fr-en: 1}}, {fr: omettre, cost: {fr-en: 2}}]
  figure out:
    - {fr: comprendre, cost: {fr-en: 1}}
    - {fr: trouver, cost: {fr-en: 1}}
    - {fr: résoudre, cost: {fr-en: 1}}
  fill: remplir, se remplir
  fill out, fill in: {fr: remplir, cost: {fr-en: 1}}
  fill up: {fr: remplir, cost: {fr-en: 2}}
  fold: plier
  gain weight: [{fr: prendre du poids, cost: {fr-en: 1}}, {fr: grossir, cost: {fr-en: 2}}]
  gather:
    - rassembler, se rassembler
    - {fr: réunir, cost: {fr-en: 1}}
    - {fr: se réunir, cost: {fr-en: 2}}
  give up:
    - abandonner, renoncer
    - {fr: arrêter, only: en-fr}
    - {fr: laisser tomber, cost: {fr-en: 1}}
    - {fr: céder, cost: {fr-en: 2}}
  handle: [gérer, {fr: manipuler, cost: {fr-en: 1}}, manier, {fr: s'occuper, only: en-fr}]
  install: installer
  light: [{fr: allumer, cost: {fr-en: 1}}, éclairer]
  load: charger
  lock: fermer à clé, verrouiller
  lock up: enfermer
  lose weight: perdre du poids, maigrir
  make:
    - faire, rendre adjectif, fabriquer
    - {fr: préparer, only: en-fr}
    - {fr: gagner, only: en-fr}
    - {fr: commettre, only: en-fr}
    - {fr: rendre adjectif, if_en: "(x :ARG2 (y / *.adj))", only: en-fr, cost: -7}
    - fr: prendre
      if_en: "(x :ARG2 (y / appointment.n|decision.n))"
      if_fr: "(x :ARG2 (y / décision.n|rendez-vous.n))"
      cost: {en-fr: -8, fr-en: -1}
    - {fr: gagner, if_en: "(x :ARG2 (y / dollar.n|euro.n|money.n))", only: en-fr, cost: -9}
    - fr: passer
      if_en: "(x :ARG2 (y / call.n|phone_call.n))"
      if_fr: "(x :ARG2 (y / appel.n))"
      cost: {en-fr: -10, fr-en: -1}
    - fr: faire
      if_fr: "(x :ARG2 (y / bruit.n|café.n|choix.n|différence.n|discours.n|déclaration.n|effort.n|\
        erreur.n|faute.n|feu.n|film.n|fortune.n|gâteau.n|liste.n|lit.n|offre.n|progrès.n|\
        promesse.n|proposition.n|réservation.n|suggestion.n|thé.n|vœu.n))"
      only: fr-en
      cost: -1
  make amends: faire amende honorable
  make believe: {fr: faire semblant, only: en-fr}
  make do: [se contenter, {fr: se débrouiller, only: en-fr}]
  make friends: [se faire des amis, {fr: se lier d'amitié, cost: {fr-en: 1}}]
  make fun: se moquer
  make into: {fr: transformer, cost: {fr-en: 2}}
  make love: faire l'amour
  make out: {fr: distinguer, cost: {fr-en: 1}}
  make progress: [faire des progrès, {fr: progresser, cost: {fr-en: 1}}]
  make room: faire de la place
  make sense: avoir du sens
  make sure: [s'assurer, {fr: vérifier, cost: {fr-en: 2}}, {fr: veiller à, cost: {fr-en: 1}}]
  make up: [{fr: inventer, cost: {fr-en: 1}}, se réconcilier]
  make up for: [compenser, {fr: rattraper, cost: {fr-en: 1}}]
  make use: [faire usage, {fr: utiliser, only: en-fr}]
  make way: faire place
  manage to: [{fr: réussir, cost: {fr-en: 1}}, parvenir, arriver à faire]
  mix: mélanger
  mix up: [{fr: confondre, cost: {fr-en: 1}}, {fr: mélanger, cost: {fr-en: 1}}]
  open: ouvrir, s'ouvrir, ouvrir magasin
  pour: verser
  practice: pratiquer, s'entraîner, s'exercer
  pretend: [faire semblant, prétendre, {fr: feindre, cost: {fr-en: 2}}]
  react: réagir
  record: enregistrer
  recover: [se rétablir, {fr: récupérer, cost: {en-fr: 1}}]
  recover from: [se remettre, {fr: se rétablir, cost: {fr-en: 2}}]
  risk: risquer
  select: sélectionner
  separate: [séparer, {fr: se séparer, cost: {fr-en: 2}}]
  settle: [{fr: régler, cost: {fr-en: 2}}, {fr: s'installer, cost: {fr-en: 1}}]
  settle down: [s'installer, {fr: se calmer, cost: {fr-en: 1}}, {fr: se ranger, cost: {fr-en: 1}}]
  settle for: {fr: se contenter, cost: {fr-en: 1}}
  shake:
    - secouer
    - {fr: trembler, cost: {fr-en: 1}}
    - {fr: agiter, cost: {fr-en: 1}}
    - fr: serrer
      if_en: "(x :ARG2 (y / hand.n))"
      if_fr: "(x :ARG2 (y / main.n))"
      cost: {en-fr: -4, fr-en: -1}
  shake hands: serrer la main, se serrer la main
  shut: [{fr: fermer, cost: {fr-en: 1}}, {fr: se fermer, cost: {fr-en: 1}}]
  shut down: {fr: fermer, cost: {fr-en: 2}}
  shut off: [{fr: éteindre, cost: {fr-en: 2}}, {fr: couper, cost: {fr-en: 2}}]
  sort: trier
  sort out: {fr: régler, cost: {fr-en: 2}}
  start again: {fr: recommencer, cost: {fr-en: 2}}
  start over: recommencer
  stop by: {fr: passer, cost: {fr-en: 2}}
  succeed: [réussir, {fr: parvenir, cost: {fr-en: 1}}]
  test: tester
  try: essayer, tenter
  try again: [réessayer, {fr: recommencer, cost: {fr-en: 1}}]
  try on: {fr: essayer, cost: {fr-en: 1}}
  try out: [{fr: essayer, cost: {fr-en: 2}}, {fr: tester, cost: {fr-en: 1}}]
  unlock: [déverrouiller, {fr: ouvrir, cost: {fr-en: 1}}]
  use: [utiliser, se servir, {fr: employer, cost: {fr-en: 1}}]
  use up: [{fr: épuiser, cost: {fr-en: 1}}, {fr: utiliser, only: en-fr}]
  work out:
    - {fr: faire de l'exercice, cost: {fr-en: 1}}
    - s'arranger
    - {fr: résoudre, cost: {fr-en: 2}}
    - {fr: fonctionner, only: en-fr}
  wrap: emballer, envelopper
