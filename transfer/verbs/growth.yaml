# English and French verbs: growth.
format: 1

verbs:
  absorb: absorber
  accelerate: accélérer
  accumulate: [accumuler, {fr: s'accumuler, cost: {fr-en: -0.3}}]
  add up: [{fr: additionner, cost: {en-fr: -0.7}}, {fr: s'additionner, mainly: fr-en, cost: -0.3}]
  advance: {fr: "avancer, progresser", cost: {fr-en: 2}}
  affect: [affecter, {fr: toucher, cost: {fr-en: 2}}]
  age: {fr: vieillir, cost: {fr-en: 2}}
  aggravate: aggraver
  alleviate: [atténuer, {fr: soulager, cost: {fr-en: 2}}]
  alter: [{fr: modifier, cost: {fr-en: 2}}, altérer]
  alternate: alterner
  amass: amasser
  amplify: amplifier
  arise: [{fr: survenir, cost: {fr-en: 2}}, surgir, {fr: se poser, cost: {fr-en: -0.3}}]
  assimilate: assimiler
  balance: équilibrer
  blacken: noircir
  bleach, whiten: blanchir
  blend: [{fr: mélanger, cost: {fr-en: 2}}, {fr: se fondre, cost: {fr-en: -0.3}}]
  boost: {fr: "stimuler, renforcer", cost: {fr-en: 1}}
  brighten: [égayer, {fr: éclairer, cost: {fr-en: 1}}, {fr: s'éclaircir, cost: {fr-en: 1.7}}]
  broaden, widen: [élargir, {fr: s'élargir, cost: {fr-en: -0.3}}]
  calm: {fr: "calmer, apaiser", cost: {fr-en: 1}}
  chill: [{fr: refroidir, cost: {fr-en: 2}}, {fr: se détendre, cost: {fr-en: 1.7}}]
  coincide: coïncider
  commence: {fr: commencer, cost: {fr-en: 2}}
  complicate: compliquer
  compress: comprimer, compresser
  conclude: conclure
  condense: condenser
  consolidate: consolider
  convert: [convertir, {fr: se convertir, cost: {fr-en: -0.3}}]
  cool: [{fr: refroidir, cost: {fr-en: 2}}, {fr: rafraîchir, cost: {fr-en: 1}}]
  darken: [assombrir, {fr: s'assombrir, cost: {fr-en: -0.3}}, obscurcir]
  deepen: approfondir
  degenerate: dégénérer
  deplete: {fr: épuiser, cost: {fr-en: 2}}
  derive: [dériver, {fr: tirer, cost: {fr-en: 2}}]
  differ: [{fr: différer de, cost: {fr-en: -0.3}}, {fr: se différencier, mainly: fr-en, cost: -0.3}]
  diminish, lessen: {fr: diminuer, cost: {fr-en: 1}}
  dissolve: [dissoudre, {fr: se dissoudre, cost: {fr-en: -0.3}}]
  diversify: diversifier
  double: doubler
  ease:
    - {fr: soulager, cost: {fr-en: 1}}
    - {fr: apaiser, cost: {fr-en: 2}}
    - {fr: atténuer, cost: {fr-en: 1}}
  elapse: {fr: s'écouler, cost: {fr-en: -0.3}}
  embellish: embellir
  emerge: émerger
  enhance: [{fr: améliorer, cost: {fr-en: 1}}, {fr: renforcer, cost: {fr-en: 2}}]
  enlarge: agrandir
  enrich: enrichir
  evaporate: {fr: s'évaporer, cost: {fr-en: -0.3}}
  evolve: évoluer
  exhaust: épuiser
  expand:
    - {fr: s'étendre, cost: {fr-en: 0.7}}
    - {fr: étendre, cost: {fr-en: 2}}
    - {fr: agrandir, cost: {fr-en: 1}}
    - {fr: se dilater, cost: {fr-en: -0.3}}
  expire: expirer
  fade, fade away:
    - {fr: s'estomper, cost: {fr-en: -0.3}}
    - {fr: se faner, cost: {fr-en: 0.7}}
    - {fr: pâlir, cost: {fr-en: 1}}
    - {fr: s'effacer, mainly: fr-en, cost: -0.3}
  flourish, thrive, prosper: [prospérer, {fr: s'épanouir, cost: {fr-en: -0.3}}]
  fluctuate: fluctuer
  foster: {fr: favoriser, mainly: en-fr}
  further: {fr: favoriser, mainly: en-fr}
  halt: [{fr: arrêter, cost: {fr-en: 2}}, {fr: s'arrêter, cost: {fr-en: 0.7}}, stopper]
  harden: durcir
  heat: [chauffer, {fr: réchauffer, cost: {fr-en: 2}}]
  heat up:
    - {fr: chauffer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: réchauffer, cost: {en-fr: -0.7, fr-en: 2}}
  incorporate: incorporer
  induce: [induire, {fr: inciter, cost: {fr-en: 1}}]
  influence: influencer
  integrate: [intégrer, {fr: s'intégrer, cost: {fr-en: -0.3}}]
  integrate into: intégrer dans
  intensify: [intensifier, {fr: s'intensifier, cost: {fr-en: -0.3}}]
  isolate: isoler
  lengthen: allonger, rallonger
  lighten: [alléger, {fr: éclaircir, cost: {fr-en: 1}}]
  limit: limiter
  linger: {fr: s'attarder, cost: {fr-en: -0.3}}
  maximize: maximiser
  merge: fusionner
  merge with: fusionner avec
  minimize: minimiser
  modernize: moderniser
  multiply: [multiplier, {fr: se multiplier, cost: {fr-en: -0.3}}]
  narrow: {fr: réduire, cost: {fr-en: 2}}
  narrow down: {fr: réduire, cost: {fr-en: 2}}
  neutralize: neutraliser
  normalize: normaliser
  optimize: optimiser
  originate: {fr: provenir, cost: {fr-en: 2}}
  pause: {fr: faire une pause, cost: {fr-en: -0.3}}
  plummet: chuter
  prevail: prévaloir
  progress: progresser
  prolong: {fr: prolonger, cost: {fr-en: 1}}
  provoke: {fr: provoquer, cost: {fr-en: 2}}
  purify: purifier
  rack up: {fr: accumuler, mainly: en-fr}
  raise to:
    - porter à
    - fr: porter à
      mainly: fr-en
      cost: -3
      if_fr: "(x :ARG2 (y / prix.n|taux.n|nombre.n|total.n|montant.n|capital.n|salaire.n|dose.n))"
  ramp up: {fr: intensifier, mainly: en-fr}
  reappear: réapparaître
  recur: {fr: se reproduire, cost: {fr-en: -0.3}}
  reform: réformer
  refresh: rafraîchir
  regain: [regagner, {fr: "retrouver, reprendre", cost: {fr-en: 2}}]
  reinforce: renforcer
  renew: renouveler
  restart: redémarrer
  restrict: [restreindre, {fr: limiter, cost: {fr-en: 1}}]
  result: résulter
  result in:
    - entraîner
    - {fr: aboutir, cost: {fr-en: 1}}
    - {fr: se traduire, mainly: fr-en, cost: -0.3}
  resurrect: ressusciter
  reunite: {fr: réunir, cost: {fr-en: 2}}
  reverse: inverser
  revive: ranimer, raviver, renaître
  revolutionize: révolutionner
  ripen, mature: mûrir
  shorten: [raccourcir, {fr: abréger, cost: {fr-en: 1}}]
  shrink: rétrécir
  simplify: simplifier
  slow: {fr: ralentir, cost: {fr-en: 1}}
  soar, skyrocket: {fr: monter en flèche, cost: {fr-en: -0.3}}
  soften: adoucir, ramollir
  stabilize: [stabiliser, {fr: se stabiliser, cost: {fr-en: -0.3}}]
  stagnate: stagner
  stem: [{fr: provenir, cost: {fr-en: 1}}, découler]
  stimulate: stimuler
  strengthen: [{fr: renforcer, cost: {fr-en: 2}}, {fr: se renforcer, mainly: fr-en, cost: -0.3}]
  subside: {fr: se calmer, cost: {fr-en: 1.7}}
  subtract: soustraire
  suspend: {fr: suspendre, cost: {fr-en: 1}}
  swell: [enfler, {fr: gonfler, cost: {fr-en: 2}}]
  terminate: [résilier, {fr: mettre fin, cost: {fr-en: 2}}]
  thaw: [dégeler, {fr: décongeler, cost: {fr-en: 1}}]
  thicken: épaissir
  trigger: déclencher
  triple: tripler
  unify: unifier
  unite: [unir, {fr: s'unir, cost: {fr-en: -0.3}}]
  update: [{fr: mettre à jour, cost: {fr-en: -0.3}}, actualiser]
  upgrade: [{fr: améliorer, cost: {fr-en: 2}}, {fr: mettre à niveau, cost: {fr-en: -0.3}}]
  vary: varier
  warm: [réchauffer, {fr: chauffer, cost: {fr-en: 2}}]
  worsen:
    - {fr: empirer, cost: {fr-en: 1}}
    - {fr: aggraver, cost: {fr-en: 1}}
    - {fr: s'aggraver, cost: {fr-en: 0.7}}
    - envenimer
    - {fr: s'envenimer, mainly: fr-en, cost: -0.3}
