# English and French verbs: nature.
format: 1

verbs:
  air: {fr: aérer, cost: {fr-en: 1}}
  blaze: flamber
  bloom: [fleurir, {fr: s'épanouir, cost: {fr-en: 1.7}}]
  blossom: [{fr: fleurir, cost: {fr-en: 1}}, {fr: s'épanouir, cost: {fr-en: 1.7}}]
  breed: [{fr: élever, cost: {fr-en: 2}}, {fr: se reproduire, cost: {fr-en: 1.7}}]
  cultivate, farm: {fr: cultiver, cost: {fr-en: 1}}
  dazzle: éblouir
  domesticate: domestiquer
  drench: {fr: tremper, cost: {fr-en: 2}}
  drip: goutter
  drizzle: bruiner
  emit, give off: [émettre, {fr: dégager, cost: {fr-en: 1}}]
  erupt: [{fr: entrer en éruption, cost: {fr-en: -0.3}}, {fr: éclater, cost: {fr-en: 2}}]
  fertilize: fertiliser
  flash: clignoter
  flicker: vaciller
  flood: inonder
  flower: [{fr: fleurir, cost: {fr-en: 2}}, {fr: s'épanouir, cost: {fr-en: 1.7}}]
  gallop: galoper
  garden: jardiner
  gleam, glisten: {fr: luire, cost: {fr-en: 1}}
  glitter: [scintiller, étinceler, {fr: briller, cost: {fr-en: 2}}]
  glow: [luire, {fr: briller, cost: {fr-en: 1}}]
  graze: paître, brouter, effleurer
  gush, spurt: jaillir
  hail: grêler
  harvest, reap: récolter, moissonner
  hatch: éclore
  haunt: hanter
  hibernate: hiberner
  illuminate: [illuminer, {fr: éclairer, cost: {fr-en: 2}}, {fr: s'illuminer, cost: {fr-en: -0.3}}]
  infest: infester
  inhabit: [{fr: habiter, cost: {fr-en: 2}}, {fr: peupler, cost: {fr-en: 1}}]
  irrigate: irriguer
  light up:
    - {fr: illuminer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: éclairer, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: s'illuminer, cost: {en-fr: -0.7, fr-en: 0.7}}
    - {fr: s'allumer, cost: {en-fr: -0.7, fr-en: 0.7}}
  mate: {fr: s'accoupler, cost: {fr-en: -0.3}}
  migrate: migrer
  milk: traire
  mow, shear: [tondre, {fr: faucher, mainly: fr-en}]
  nest: nicher
  orbit: orbiter, tourner autour
  peck: picorer
  perch: {fr: se percher, cost: {fr-en: -0.3}}
  plow: labourer
  populate: peupler
  prune: [élaguer, {fr: tailler, cost: {fr-en: 2}}]
  radiate: rayonner
  reek: {fr: puer, cost: {fr-en: 2}}
  reflect: [refléter, {fr: réfléchir, cost: {fr-en: 1}}]
  revolve: {fr: tourner, cost: {fr-en: 2}}
  saddle: seller
  shelter: abriter
  sow: semer
  sparkle: [{fr: "scintiller, étinceler", cost: {fr-en: 1}}, {fr: briller, cost: {fr-en: 2}}]
  sprout, germinate: germer
  stink: puer
  swarm: [grouiller, {fr: pulluler, mainly: fr-en}]
  tame: apprivoiser, dompter
  thunder: tonner
  trap: [piéger, {fr: coincer, cost: {fr-en: 1}}]
  trickle: ruisseler
  trot: trotter
  twinkle: {fr: "scintiller, étinceler, briller", cost: {fr-en: 2}}
  uproot: déraciner
  ventilate: aérer, ventiler
  vibrate: vibrer
  wag: {fr: remuer, cost: {fr-en: 2}}
  weed: désherber
  wilt: [{fr: se faner, cost: {fr-en: 1.7}}, {fr: se flétrir, cost: {fr-en: 0.7}}]
  wither: {fr: "se faner, se flétrir", cost: {fr-en: -0.3}}
