# English and French nouns: gestures.
format: 1

nouns:
  appetite: appétit
  applause: applaudissement
  bite: [morsure, {fr: bouchée, cost: {fr-en: 1}}, {fr: piqûre, cost: {fr-en: 3}}]
  breathing: respiration
  caress: caresse
  cheer: acclamation
  dive: plongeon
  drive: [trajet, {fr: tour, cost: {fr-en: 3}}]
  embrace: étreinte
  eyesight: {fr: vue, cost: {fr-en: 2}}
  footprint: [empreinte, {fr: trace de pas, mainly: fr-en}, {fr: empreinte de pas, mainly: fr-en}]
  footstep: {fr: pas, cost: {fr-en: 1}}
  frown: froncement de sourcils
  gaze: {fr: regard, cost: {fr-en: 1}}
  gesture: geste
  glance: coup d'œil
  grimace: grimace
  grip: [{fr: prise, cost: {fr-en: 2}}, poigne]
  groan, moan: gémissement
  haircut: coupe de cheveux
  hairstyle: coiffure
  handshake: poignée de main
  hearing: ouïe, audience
  heartbeat: battement de cœur
  helping hand: coup de main
  hiccup: hoquet
  hug: câlin
  jump: saut
  kick: coup de pied
  kiss: baiser, bisou
  laugh, laughter: rire
  leap: [bond, {fr: saut, cost: {fr-en: 1}}]
  look: [regard, {fr: air, mainly: en-fr}, {fr: look, mainly: fr-en}]
  massage: massage
  motion: [{fr: mouvement, cost: {fr-en: 2}}, motion]
  mouthful: bouchée
  nap: [sieste, {fr: roupillon, mainly: fr-en}]
  nod: signe de tête, hochement de tête
  ovation: ovation
  pace: [{fr: rythme, cost: {fr-en: 1}}, allure]
  pose: pose
  posture: posture
  puff: bouffée
  punch: coup de poing
  push: poussée
  rhythm: rythme
  run, errand: {fr: course, cost: {fr-en: 2}}
  scratch: [égratignure, {fr: rayure, cost: {fr-en: 1}}]
  shave: rasage
  shrug: haussement d'épaules
  sigh: soupir
  sight: [{fr: vue, cost: {fr-en: 1}}, {fr: spectacle, mainly: en-fr}]
  sip: gorgée
  slap: gifle, claque, baffe
  sneeze: éternuement
  snore, snoring: ronflement
  sob: sanglot
  somersault: saut périlleux, galipette
  spanking: fessée
  sting: piqûre
  sweat: sueur
  swim: baignade, nage
  tan, suntan: bronzage
  tattoo: tatouage
  throw: [lancer, {fr: jet, cost: {fr-en: 1}}]
  view: vue
  wink: clin d'œil
  yawn: bâillement

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / applause.n :number sg)"
    fr: "(x / applaudissement.n :number pl)"
  - en: "(x / applause.n :number sg :det mass)"
    fr: "(x / applaudissement.n :number pl :det indef)"
