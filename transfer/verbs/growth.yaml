# English and French verbs: growth.
format: 1

verbs:
  absorb: absorber
  accelerate: accélérer
  accumulate: accumuler, s'accumuler
  add up: additionner
  advance: [{fr: avancer, cost: {fr-en: 2}}, {fr: progresser, cost: {fr-en: 2}}]
  affect: [affecter, {fr: toucher, cost: {fr-en: 2}}]
  age: {fr: vieillir, cost: {fr-en: 2}}
  aggravate: aggraver
  alleviate: [atténuer, {fr: soulager, cost: {fr-en: 2}}]
  alter: [{fr: modifier, cost: {fr-en: 2}}, altérer]
  alternate: alterner
  amass: amasser
  amplify: amplifier
  arise: [{fr: survenir, cost: {fr-en: 2}}, surgir, se poser]
  assimilate: assimiler
  balance: équilibrer
  blacken: noircir
  bleach, whiten: blanchir
  blend: [{fr: mélanger, cost: {fr-en: 2}}, se fondre]
  boost: [{fr: stimuler, cost: {fr-en: 1}}, {fr: renforcer, cost: {fr-en: 1}}]
  brighten: [égayer, {fr: éclairer, cost: {fr-en: 1}}, {fr: s'éclaircir, cost: {fr-en: 2}}]
  broaden, widen: élargir, s'élargir
  calm: [{fr: calmer, cost: {fr-en: 1}}, {fr: apaiser, cost: {fr-en: 1}}]
  chill: [{fr: refroidir, cost: {fr-en: 2}}, {fr: se détendre, cost: {fr-en: 2}}]
  coincide: coïncider
  commence: {fr: commencer, cost: {fr-en: 2}}
  complicate: compliquer
  compress: comprimer, compresser
  conclude: conclure
  condense: condenser
  consolidate: consolider
  convert: convertir, se convertir
  cool: [{fr: refroidir, cost: {fr-en: 2}}, {fr: rafraîchir, cost: {fr-en: 1}}]
  darken: assombrir, s'assombrir, obscurcir
  deepen: approfondir
  degenerate: dégénérer
  deplete: {fr: épuiser, cost: {fr-en: 2}}
  derive: [dériver, {fr: tirer, cost: {fr-en: 2}}]
  differ: différer de
  diminish, lessen: {fr: diminuer, cost: {fr-en: 1}}
  dissolve: dissoudre, se dissoudre
  diversify: diversifier
  double: doubler
  ease:
    - {fr: soulager, cost: {fr-en: 1}}
    - {fr: apaiser, cost: {fr-en: 2}}
    - {fr: atténuer, cost: {fr-en: 1}}
  elapse: s'écouler
  embellish: embellir
  emerge: émerger
  enhance: [{fr: améliorer, cost: {fr-en: 1}}, {fr: renforcer, cost: {fr-en: 2}}]
  enlarge: agrandir
  enrich: enrichir
  evaporate: s'évaporer
  evolve: évoluer
  exhaust: épuiser
  expand:
    - {fr: s'étendre, cost: {fr-en: 1}}
    - {fr: étendre, cost: {fr-en: 2}}
    - {fr: agrandir, cost: {fr-en: 1}}
    - se dilater
  expire: expirer
  fade, fade away: [s'estomper, {fr: se faner, cost: {fr-en: 1}}, {fr: pâlir, cost: {fr-en: 1}}]
  flourish, thrive, prosper: prospérer, s'épanouir
  fluctuate: fluctuer
  halt: [{fr: arrêter, cost: {fr-en: 2}}, {fr: s'arrêter, cost: {fr-en: 1}}, stopper]
  harden: durcir
  heat: [chauffer, {fr: réchauffer, cost: {fr-en: 2}}]
  heat up: [{fr: chauffer, cost: {fr-en: 1}}, {fr: réchauffer, cost: {fr-en: 2}}]
  incorporate: incorporer
  induce: [induire, {fr: inciter, cost: {fr-en: 1}}]
  influence: influencer
  integrate: intégrer, s'intégrer
  intensify: intensifier, s'intensifier
  isolate: isoler
  lengthen: allonger, rallonger
  lighten: [alléger, {fr: éclaircir, cost: {fr-en: 1}}]
  limit: limiter
  linger: s'attarder
  maximize: maximiser
  merge: fusionner
  minimize: minimiser
  modernize: moderniser
  multiply: multiplier, se multiplier
  narrow: {fr: réduire, cost: {fr-en: 2}}
  narrow down: {fr: réduire, cost: {fr-en: 2}}
  neutralize: neutraliser
  normalize: normaliser
  optimize: optimiser
  originate: {fr: provenir, cost: {fr-en: 2}}
  pause: faire une pause
  plummet: chuter
  prevail: prévaloir
  progress: progresser
  prolong: {fr: prolonger, cost: {fr-en: 1}}
  provoke: {fr: provoquer, cost: {fr-en: 2}}
  purify: purifier
  reappear: réapparaître
  recur: se reproduire
  reform: réformer
  refresh: rafraîchir
  regain: [regagner, {fr: retrouver, cost: {fr-en: 2}}, {fr: reprendre, cost: {fr-en: 2}}]
  reinforce: renforcer
  renew: renouveler
  restart: redémarrer
  restrict: [restreindre, {fr: limiter, cost: {fr-en: 1}}]
  result: résulter
  result in: [entraîner, {fr: aboutir, cost: {fr-en: 1}}]
  resurrect: ressusciter
  reunite: {fr: réunir, cost: {fr-en: 2}}
  reverse: inverser
  revive: ranimer, raviver
  revolutionize: révolutionner
  ripen, mature: mûrir
  shorten: [raccourcir, {fr: abréger, cost: {fr-en: 1}}]
  shrink: rétrécir
  simplify: simplifier
  slow: {fr: ralentir, cost: {fr-en: 1}}
  soar, skyrocket: monter en flèche
  soften: adoucir, ramollir
  stabilize: stabiliser, se stabiliser
  stagnate: stagner
  stem: [{fr: provenir, cost: {fr-en: 1}}, découler]
  stimulate: stimuler
  strengthen: {fr: renforcer, cost: {fr-en: 2}}
  subside: {fr: se calmer, cost: {fr-en: 2}}
  subtract: soustraire
  suspend: {fr: suspendre, cost: {fr-en: 1}}
  swell: [enfler, {fr: gonfler, cost: {fr-en: 2}}]
  terminate: [résilier, {fr: mettre fin, cost: {fr-en: 2}}]
  thaw: [dégeler, {fr: décongeler, cost: {fr-en: 1}}]
  thicken: épaissir
  trigger: déclencher
  triple: tripler
  unify: unifier
  unite: unir, s'unir
  update: mettre à jour, actualiser
  upgrade: [{fr: améliorer, cost: {fr-en: 2}}, mettre à niveau]
  vary: varier
  warm: [réchauffer, {fr: chauffer, cost: {fr-en: 2}}]
  worsen:
    - {fr: empirer, cost: {fr-en: 1}}
    - {fr: aggraver, cost: {fr-en: 1}}
    - {fr: s'aggraver, cost: {fr-en: 1}}
