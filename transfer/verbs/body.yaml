# English and French verbs: body.
format: 1

verbs:
  abort: [avorter, {fr: interrompre, cost: {fr-en: 2}}]
  ache: {fr: faire mal, cost: {fr-en: 1}}
  amputate: amputer
  awake: [{fr: se réveiller, cost: {fr-en: 2}}, {fr: réveiller, cost: {fr-en: 2}}, éveiller]
  awaken:
    - {fr: se réveiller, cost: {fr-en: 2}}
    - {fr: réveiller, cost: {fr-en: 2}}
    - {fr: éveiller, cost: {fr-en: 1}}
  bandage: panser, bander
  bathe: se baigner, baigner
  blind: aveugler
  blink: [cligner des yeux, {fr: clignoter, cost: {fr-en: 1}}]
  blush: rougir
  bow: s'incliner
  braid: tresser
  breastfeed: allaiter
  burp, belch: roter
  chew: mâcher
  clothe: [{fr: vêtir, cost: {fr-en: 1}}, {fr: habiller, cost: {fr-en: 1}}]
  comb: peigner, coiffer
  commit suicide: se suicider
  contract: contracter
  cremate: incinérer
  crouch, squat: s'accroupir
  cuddle: câliner, se blottir
  curl: [friser, {fr: boucler, cost: {fr-en: 1}}]
  deafen: assourdir
  diagnose: diagnostiquer
  diet: faire un régime
  digest: digérer
  disguise: déguiser
  disinfect: désinfecter
  dislocate: disloquer, démettre
  doze: [somnoler, {fr: s'assoupir, cost: {fr-en: 1}}]
  doze off: s'assoupir
  drool: baver
  drug: droguer
  duck: {fr: se baisser, cost: {fr-en: 2}}
  embrace: [{fr: embrasser, cost: {fr-en: 1}}, {fr: enlacer, cost: {fr-en: 1}}]
  endure: [endurer, {fr: supporter, cost: {fr-en: 2}}]
  exercise: faire de l'exercice, exercer
  exhale, breathe out: {fr: expirer, cost: {fr-en: 1}}
  experience:
    - {fr: vivre, cost: {fr-en: 1}}
    - {fr: éprouver, cost: {fr-en: 1}}
    - faire l'expérience
    - {fr: connaître, cost: {fr-en: 2}}
  fart: péter
  fast: jeûner
  flinch, wince: tressaillir, broncher
  fracture: fracturer
  frown: froncer les sourcils
  gargle: se gargariser
  grieve: avoir du chagrin
  grin: {fr: sourire, cost: {fr-en: 1}}
  hallucinate: halluciner
  hiccup: avoir le hoquet
  hospitalize: hospitaliser
  hug: [enlacer, étreindre, {fr: serrer, cost: {fr-en: 2}}, s'étreindre]
  hypnotize: hypnotiser
  infect: infecter
  inhale, breathe in: [{fr: inspirer, cost: {fr-en: 1}}, inhaler]
  inject: injecter
  itch: [démanger, {fr: gratter, cost: {fr-en: 2}}]
  kneel, kneel down: s'agenouiller
  lick: lécher
  limp: boiter
  massage: masser
  mourn: {fr: pleurer, cost: {fr-en: 1}}
  nap: faire la sieste
  nod: hocher la tête, acquiescer
  nourish: {fr: nourrir, cost: {fr-en: 1}}
  numb: engourdir
  nurse: [{fr: soigner, cost: {fr-en: 1}}, {fr: allaiter, cost: {fr-en: 1}}]
  outlive: {fr: survivre, cost: {fr-en: 1}}
  oversleep: dormir trop longtemps
  overwork: se surmener, surmener
  pant, gasp: haleter
  paralyze: paralyser
  pee: [faire pipi, {fr: pisser, cost: {fr-en: 1}}]
  piss: pisser
  prescribe: prescrire
  quench: étancher
  recuperate: {fr: récupérer, cost: {fr-en: 2}}
  relapse: rechuter
  relieve: soulager
  shampoo: {fr: laver, cost: {fr-en: 1}}
  shed: [{fr: verser, cost: {fr-en: 1}}, {fr: perdre, cost: {fr-en: 2}}]
  shiver: [frissonner, {fr: trembler, cost: {fr-en: 2}}, grelotter]
  shower: se doucher
  shrug: hausser les épaules
  shudder, quiver: frémir
  sniff: renifler, flairer
  sober up: dessoûler
  soothe: apaiser
  spit: cracher
  spit out: recracher
  sprain: [fouler, {fr: tordre, cost: {fr-en: 2}}]
  squint: loucher
  startle: [faire sursauter, {fr: surprendre, cost: {fr-en: 2}}]
  starve: mourir de faim, affamer
  sterilize: stériliser
  sting: piquer
  stoop: {fr: se baisser, cost: {fr-en: 2}}
  suck: [sucer, {fr: craindre, cost: {fr-en: 1}}]
  sunbathe: [prendre un bain de soleil, {fr: bronzer, cost: {fr-en: 1}}]
  sweat, perspire: transpirer, suer
  tan: bronzer
  tattoo: tatouer
  tickle: chatouiller
  tire: [fatiguer, {fr: se fatiguer, cost: {fr-en: 1}}]
  tire out: {fr: épuiser, cost: {fr-en: 2}}
  transplant: transplanter, greffer
  undergo: subir
  undress: se déshabiller, déshabiller
  urinate: uriner
  vaccinate: vacciner
  vomit, puke: {fr: vomir, cost: {fr-en: 1}}
  wink: faire un clin d'œil
  yawn: bâiller
