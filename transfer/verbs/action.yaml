# English and French verbs: action.
format: 1

verbs:
  achieve, accomplish: accomplir
  act: agir
  add: ajouter
  apply: appliquer
  attempt: tenter
  avoid: éviter
  bake: cuire
  break: casser, se casser, briser
  build: construire, bâtir
  burn: brûler
  bury: enterrer
  catch: attraper
  click: cliquer
  close: fermer
  copy: copier
  correct: corriger
  cover: couvrir
  create: créer
  cut: couper
  damage: endommager
  delete: supprimer
  destroy: détruire
  dig: creuser
  divide: diviser
  download: télécharger
  drop: lâcher
  empty: vider
  erase: effacer
  fail: échouer
  fill: remplir
  fold: plier
  gather, collect: rassembler
  give up, abandon: abandonner, renoncer
  hang: accrocher
  hit, strike: frapper
  hold: tenir
  install: installer
  knock: {fr: frapper, cost: {fr-en: 2}}
  lift: soulever
  load: charger
  lock: verrouiller
  make: faire, rendre adjectif, fabriquer
  manage to: {fr: réussir, cost: {fr-en: 1}}
  mix: mélanger
  open: ouvrir, s'ouvrir, ouvrir magasin
  pick: [cueillir, {fr: choisir, cost: {fr-en: 1}}]
  pick up: ramasser
  place: placer
  pour: verser
  practice: pratiquer
  press: appuyer
  pretend: faire semblant
  produce: produire
  pull: tirer
  push: pousser
  put: mettre, poser
  raise: lever, élever
  react: réagir
  record: enregistrer
  recover: récupérer
  remove: [{fr: enlever, cost: {fr-en: 1}}, retirer]
  repair, fix: réparer
  risk: risquer
  ruin: ruiner, gâcher
  seize, grab: saisir
  select: sélectionner
  separate: séparer
  shake: secouer
  shoot: {fr: tirer, cost: {fr-en: 1}}
  shut: {fr: fermer, cost: {fr-en: 1}}
  succeed: réussir
  tear: déchirer
  test: tester
  throw: lancer, jeter
  throw away: {fr: jeter, cost: {fr-en: 1}}
  tie, attach: attacher
  try: essayer
  turn off: éteindre
  turn on, light: allumer
  use: utiliser, se servir
  wrap: emballer
