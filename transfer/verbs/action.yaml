# English and French verbs: action.
format: 1

verbs:
  abandon: {fr: "abandonner, renoncer", cost: {fr-en: 1}}
  act: [agir, {fr: se comporter, cost: {fr-en: 0.7}}, {fr: jouer, cost: {fr-en: 1}}]
  add: ajouter, rajouter
  add to: ajouter à
  apply: appliquer
  apply for: [{fr: postuler, cost: {en-fr: -1}}, {fr: demander, mainly: en-fr, cost: -1}]
  apply to: {fr: s'appliquer, cost: -0.3}
  arrange:
    - arranger
    - {fr: organiser, cost: {fr-en: 2}}
    - disposer
    - {fr: s'arranger, cost: {fr-en: 0.7}}
  attempt: {fr: tenter, cost: {fr-en: 1}}
  avoid: éviter
  bake: [cuire, faire cuire, {fr: faire, mainly: en-fr}]
  bring to a close: clore
  bury: enterrer, enfouir, inhumer
  click: cliquer
  close down: {fr: fermer, cost: {en-fr: -0.7, fr-en: 2}}
  close, shut: [fermer, {fr: se fermer, cost: {fr-en: -0.3}}, refermer]
  collect:
    - collectionner
    - {fr: rassembler, cost: {fr-en: 1}}
    - collecter, recueillir
    - {fr: ramasser, cost: {fr-en: 1}}
  cope: [{fr: faire face, cost: {fr-en: 1}}, {fr: se débrouiller, mainly: en-fr}]
  correct: corriger
  cover: couvrir, recouvrir
  deal:
    - {fr: s'occuper, cost: {fr-en: 1.7}}
    - {fr: traiter, cost: {fr-en: 1}}
    - {fr: gérer, cost: {fr-en: 2}}
    - {fr: faire face, cost: {fr-en: 2}}
    - {fr: traiter de, mainly: fr-en, cost: -0.3}
    - {fr: traiter avec, mainly: fr-en, cost: -0.7}
  dig: creuser
  divide: [diviser, {fr: se diviser, mainly: fr-en, cost: -0.3}]
  download: télécharger
  empty: [vider, {fr: se vider, mainly: fr-en, cost: -0.3}]
  envelop: {fr: envelopper, mainly: en-fr}
  face: affronter, faire face
  fail: [échouer, {fr: rater, cost: {fr-en: 1}}, {fr: omettre, cost: {fr-en: 2}}]
  figure out:
    - {fr: comprendre, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: trouver, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: résoudre, cost: {en-fr: -0.7, fr-en: 1}}
  fill:
    - remplir
    - {fr: se remplir, cost: {fr-en: -0.3}}
    - emplir
    - combler
    - {fr: pourvoir, mainly: fr-en}
  fill out, fill in: {fr: remplir, cost: {fr-en: 1}}
  fill up: [{fr: remplir, cost: {en-fr: -0.7, fr-en: 2}}, {fr: s'emplir, mainly: fr-en, cost: -0.3}]
  fold: plier
  gain weight:
    - {fr: prendre du poids, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: grossir, cost: {en-fr: -1, fr-en: 2}}
  gather:
    - rassembler
    - {fr: se rassembler, cost: {fr-en: -0.3}}
    - {fr: réunir, cost: {fr-en: 1}}
    - {fr: se réunir, cost: {fr-en: 1.7}}
    - {fr: s'assembler, cost: {fr-en: -0.3}}
    - {fr: s'attrouper, mainly: fr-en, cost: -0.3}
  handle: [gérer, {fr: manipuler, cost: {fr-en: 1}}, manier, {fr: s'occuper, mainly: en-fr}]
  install: installer
  light: [{fr: allumer, cost: {fr-en: 1}}, éclairer]
  load: charger
  lock: [verrouiller, {fr: fermer à clé, cost: {fr-en: -0.3}}]
  lock up: {fr: enfermer, cost: {en-fr: -0.7}}
  manage to: [{fr: réussir, cost: {fr-en: 1}}, parvenir, arriver à faire]
  mix: [mélanger, {fr: se mélanger, mainly: fr-en, cost: -0.3}]
  mix up:
    - {fr: confondre, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: mélanger, cost: {en-fr: -0.7, fr-en: 1}}
  open:
    - ouvrir
    - {fr: s'ouvrir, cost: {fr-en: -0.3}}
    - ouvrir magasin
    - {fr: déboucher sur, cost: {fr-en: -0.3}}
  pour: verser
  practice:
    - pratiquer
    - {fr: s'entraîner, cost: {fr-en: -0.3}}
    - {fr: s'exercer, cost: {fr-en: -0.3}}
    - fr: travailler un instrument
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / piano.n|violon.n|guitare.n|flûte.n))"
  pretend: [faire semblant, prétendre, {fr: feindre, cost: {fr-en: 2}}]
  react: réagir
  record: enregistrer
  recover: [{fr: se rétablir, cost: {fr-en: -0.3}}, {fr: récupérer, cost: {en-fr: 1}}]
  recover from:
    - {fr: se remettre, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: se rétablir, cost: {en-fr: -1, fr-en: 1.7}}
  risk: risquer
  select: sélectionner
  separate: [séparer, {fr: se séparer, cost: {fr-en: 1.7}}]
  settle:
    - {fr: régler, cost: {fr-en: 2}}
    - {fr: s'installer, cost: {fr-en: 0.7}}
    - {fr: s'établir, cost: {fr-en: -0.3}}
  settle down:
    - {fr: s'installer, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se calmer, cost: {en-fr: -0.7, fr-en: 0.7}}
    - {fr: se ranger, cost: {en-fr: -0.7, fr-en: 0.7}}
  settle for:
    - {fr: se contenter, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: se satisfaire, mainly: fr-en, cost: -0.3}
  shake:
    - secouer
    - {fr: "trembler, agiter", cost: {fr-en: 1}}
    - fr: serrer
      if_en: "(x :ARG2 (y / hand.n))"
      if_fr: "(x :ARG2 (y / main.n))"
      cost: {en-fr: -4, fr-en: -1}
  shake hands:
    - {fr: serrer la main, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: se serrer la main, cost: {en-fr: -1, fr-en: -0.3}}
  shut down: {fr: fermer, cost: {en-fr: -0.7, fr-en: 2}}
  shut off:
    - {fr: éteindre, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: couper, cost: {en-fr: -0.7, fr-en: 2}}
  skip school:
    - {fr: faire l'école buissonnière, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: sécher les cours, cost: {en-fr: -1, fr-en: 0.7}}
  sort: trier
  sort out: {fr: régler, cost: {en-fr: -0.7, fr-en: 2}}
  start again: {fr: recommencer, cost: {en-fr: -0.3, fr-en: 2}}
  start over: {fr: recommencer, cost: {en-fr: -0.7}}
  stop by: {fr: passer, cost: {fr-en: 2}}
  succeed: [réussir, {fr: parvenir, cost: {fr-en: 1}}]
  test: tester
  throw a party: {fr: organiser une fête, cost: {en-fr: -1, fr-en: 0.7}}
  try:
    - essayer
    - tenter
    - tâcher
    - {fr: s'efforcer, cost: {fr-en: 0.7}}
    - {fr: chercher à, cost: {fr-en: -0.3}}
  try again:
    - {fr: réessayer, cost: {en-fr: -0.3}}
    - {fr: recommencer, cost: {en-fr: -0.3, fr-en: 1}}
  try on: {fr: essayer, cost: {fr-en: 1}}
  try out:
    - {fr: essayer, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: tester, cost: {en-fr: -0.7, fr-en: 1}}
  unlock: [déverrouiller, {fr: ouvrir, cost: {fr-en: 1}}]
  use: [utiliser, {fr: se servir, cost: {fr-en: -0.3}}, {fr: employer, cost: {fr-en: 1}}]
  use up: [{fr: épuiser, cost: {en-fr: -0.7, fr-en: 1}}, {fr: utiliser, mainly: en-fr, cost: -0.7}]
  work out:
    - {fr: faire de l'exercice, cost: {fr-en: 0.7}}
    - {fr: s'arranger, cost: {fr-en: -0.3}}
    - {fr: résoudre, cost: {fr-en: 2}}
    - {fr: fonctionner, mainly: en-fr}
  wrap: emballer, envelopper
