# English and French verbs: body.
format: 1

verbs:
  abort: [avorter, {fr: interrompre, cost: {fr-en: 2}}]
  ache: {fr: faire mal, cost: {fr-en: 1}}
  amputate: amputer
  awake: [{fr: se réveiller, cost: {fr-en: 1.7}}, {fr: réveiller, cost: {fr-en: 2}}, éveiller]
  awaken:
    - {fr: se réveiller, cost: {fr-en: 1.7}}
    - {fr: réveiller, cost: {fr-en: 2}}
    - {fr: éveiller, cost: {fr-en: 1}}
  bandage: panser, bander
  bathe: [{fr: se baigner, cost: {fr-en: -0.3}}, baigner]
  blind: aveugler
  blink: [{fr: cligner des yeux, cost: {fr-en: -0.3}}, {fr: clignoter, cost: {fr-en: 1}}]
  blush: rougir
  bow: {fr: s'incliner, cost: {fr-en: -0.3}}
  braid: tresser
  breastfeed: allaiter
  burp, belch: roter
  chew: mâcher
  clothe: {fr: "vêtir, habiller", cost: {fr-en: 1}}
  comb: peigner, coiffer
  commit suicide: {fr: se suicider, cost: {en-fr: -1, fr-en: -0.3}}
  contract: contracter
  cremate: incinérer
  crouch, squat: {fr: s'accroupir, cost: {fr-en: -0.3}}
  cuddle: [câliner, {fr: se blottir, cost: {fr-en: 0.7}}]
  curl: [friser, {fr: boucler, cost: {fr-en: 1}}]
  deafen: assourdir
  diagnose: diagnostiquer
  diet: {fr: faire un régime, cost: {fr-en: -0.3}}
  digest: digérer
  disguise: déguiser
  disinfect: désinfecter
  dislocate: disloquer, démettre
  doze: [somnoler, {fr: s'assoupir, cost: {fr-en: 0.7}}]
  doze off: {fr: s'assoupir, cost: {en-fr: -0.7, fr-en: -0.3}}
  drool: baver
  drug: droguer
  duck: {fr: se baisser, cost: {fr-en: 1.7}}
  embrace: {fr: "embrasser, enlacer", cost: {fr-en: 1}}
  endure: [endurer, {fr: supporter, cost: {fr-en: 2}}]
  exercise: [{fr: faire de l'exercice, cost: {fr-en: -0.3}}, exercer]
  exhale, breathe out: {fr: expirer, cost: {fr-en: 1}}
  experience:
    - {fr: "vivre, éprouver", cost: {fr-en: 1}}
    - {fr: faire l'expérience, cost: {fr-en: -0.3}}
    - {fr: connaître, cost: {fr-en: 2}}
  fart: péter
  fast: jeûner
  flinch, wince: tressaillir, broncher
  fracture: fracturer
  frown: {fr: froncer les sourcils, cost: {fr-en: -0.3}}
  gargle: {fr: se gargariser, cost: {fr-en: -0.3}}
  grieve: {fr: avoir du chagrin, cost: {fr-en: -0.3}}
  grin: {fr: sourire, cost: {fr-en: 1}}
  hallucinate: halluciner
  hiccup: {fr: avoir le hoquet, cost: {fr-en: -0.3}}
  hospitalize: hospitaliser
  hug: [enlacer, étreindre, {fr: serrer, cost: {fr-en: 2}}, {fr: s'étreindre, cost: {fr-en: -0.3}}]
  hypnotize: hypnotiser
  infect: infecter
  inhale, breathe in: [{fr: inspirer, cost: {fr-en: 1}}, inhaler]
  inject: injecter
  itch: [démanger, {fr: gratter, cost: {fr-en: 2}}]
  kneel, kneel down: {fr: s'agenouiller, cost: {fr-en: -0.3}}
  lick: lécher
  limp: boiter
  massage: masser
  mourn: {fr: pleurer, cost: {fr-en: 1}}
  nap: {fr: faire la sieste, cost: {fr-en: -0.3}}
  nod: [{fr: hocher la tête, cost: {fr-en: -0.3}}, acquiescer, hocher]
  nourish: {fr: nourrir, cost: {fr-en: 1}}
  numb: engourdir
  nurse: {fr: "soigner, allaiter", cost: {fr-en: 1}}
  outlive: {fr: survivre, cost: {fr-en: 1}}
  oversleep: {fr: dormir trop longtemps, cost: {fr-en: -0.3}}
  overwork: [{fr: se surmener, cost: {fr-en: -0.3}}, surmener]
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
  shower: {fr: se doucher, cost: {fr-en: -0.3}}
  shrug: {fr: hausser les épaules, cost: {fr-en: -0.3}}
  shudder, quiver: frémir
  sniff: renifler, flairer
  sober up: {fr: dessoûler, cost: {en-fr: -0.7}}
  soothe: apaiser
  spit: cracher
  spit out: {fr: recracher, cost: {en-fr: -0.7}}
  sprain: [fouler, {fr: tordre, cost: {fr-en: 2}}]
  squint: loucher
  startle: [faire sursauter, {fr: surprendre, cost: {fr-en: 2}}]
  starve: [{fr: mourir de faim, cost: {fr-en: -0.3}}, affamer]
  sterilize: stériliser
  sting: piquer
  stoop: {fr: se baisser, cost: {fr-en: 1.7}}
  suck: [sucer, {fr: craindre, cost: {fr-en: 1}}]
  sunbathe: [{fr: prendre un bain de soleil, cost: {fr-en: -0.3}}, {fr: bronzer, cost: {fr-en: 1}}]
  sweat, perspire: transpirer, suer
  take drugs, do drugs: {fr: se droguer, cost: -0.3}
  tan: bronzer
  tattoo: tatouer
  tickle: chatouiller
  tire: [fatiguer, {fr: se fatiguer, cost: {fr-en: 0.7}}]
  tire out: {fr: épuiser, cost: {en-fr: -0.7, fr-en: 2}}
  transplant: transplanter, greffer
  undergo: subir
  undress: [{fr: se déshabiller, cost: {fr-en: -0.3}}, déshabiller]
  urinate: uriner
  vaccinate: vacciner
  vomit, puke: {fr: vomir, cost: {fr-en: 1}}
  wink: {fr: faire un clin d'œil, cost: {fr-en: -0.3}}
  yawn: bâiller
