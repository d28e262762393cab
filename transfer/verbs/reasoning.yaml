# English and French verbs: reasoning.
format: 1

verbs:
  accustom: habituer
  analyze: analyser
  ascertain: {fr: "vérifier, établir", cost: {fr-en: 2}}
  ascribe: {fr: attribuer, cost: {fr-en: 2}}
  aspire: {fr: aspirer à, cost: {fr-en: -0.3}}
  assess, evaluate: {fr: évaluer, cost: {fr-en: 1}}
  attribute: attribuer
  beware: [{fr: se méfier, cost: {fr-en: 1.7}}, {fr: prendre garde, cost: {fr-en: 2}}]
  cherish, treasure: chérir
  comprehend: {fr: comprendre, cost: {fr-en: 2}}
  confuse: [confondre, embrouiller, {fr: troubler, cost: {fr-en: 1}}]
  contrast: contraster
  covet: convoiter
  deduce: déduire
  deem: [{fr: juger, cost: {fr-en: 1}}, {fr: estimer, cost: {fr-en: 2}}]
  deliberate: délibérer
  determine: déterminer
  disregard: [{fr: ignorer, cost: {fr-en: 1}}, {fr: négliger, cost: {fr-en: 2}}]
  distrust, mistrust: {fr: se méfier, cost: {fr-en: -0.3}}
  double-check: revérifier
  dwell on: {fr: s'attarder, cost: {en-fr: -1, fr-en: 0.7}}
  equate: {fr: assimiler, cost: {fr-en: 1}}
  err, miscalculate: {fr: se tromper, cost: {fr-en: -0.3}}
  estimate: [estimer, {fr: évaluer, cost: {fr-en: 2}}]
  fancy: {fr: avoir envie, cost: {fr-en: 2}}
  fantasize: fantasmer
  figure:
    - {fr: penser, cost: {fr-en: 2}}
    - {fr: supposer, cost: {fr-en: 2}}
    - {fr: se dire, cost: {fr-en: -0.3}}
    - {fr: se figurer, mainly: fr-en, cost: -0.3}
  forecast: {fr: prévoir, cost: {fr-en: 2}}
  foretell: {fr: prédire, cost: {fr-en: 1}}
  heed: {fr: tenir compte, mainly: en-fr}
  identify: identifier
  infer: {fr: déduire, cost: {fr-en: 2}}
  long: [{fr: désirer, cost: {fr-en: 2}}, {fr: avoir hâte, cost: {fr-en: 1}}]
  misjudge: méjuger
  mistake: [{fr: prendre pour, cost: {fr-en: 0.7}}, {fr: confondre, cost: {fr-en: 2}}]
  mull over:
    - {fr: méditer, cost: {en-fr: -1.5, fr-en: 2}}
    - {fr: réfléchir à, cost: {en-fr: -1.5, fr-en: 1.7}}
  obsess: obséder
  overestimate, overrate: surestimer
  ponder: [{fr: méditer, cost: {fr-en: 1}}, {fr: réfléchir à, cost: {fr-en: 1.7}}]
  preoccupy: {fr: préoccuper, cost: {fr-en: 1}}
  presume: présumer
  prioritize: prioriser
  quantify: quantifier
  reason: raisonner
  reckon: {fr: "penser, estimer", cost: {fr-en: 2}}
  recollect: [{fr: se rappeler, cost: {fr-en: 1.7}}, {fr: se remémorer, cost: {fr-en: -0.3}}]
  reconsider, rethink: [reconsidérer, {fr: repenser, cost: {fr-en: 1}}]
  regard: {fr: considérer, cost: {fr-en: 2}}
  research:
    - {fr: faire des recherches, cost: {fr-en: -0.3}}
    - {fr: étudier, cost: {fr-en: 1}}
    - {fr: rechercher, cost: {fr-en: 2}}
  resolve: [{fr: résoudre, cost: {fr-en: 2}}, {fr: se résoudre, cost: {fr-en: -0.3}}]
  rest on: reposer sur
  theorize: théoriser
  think back: {fr: repenser à, cost: {en-fr: -0.7, fr-en: -0.3}}
  think twice: {fr: réfléchir à deux fois, cost: {en-fr: -1, fr-en: -0.3}}
  think up:
    - {fr: inventer, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: imaginer, cost: {en-fr: -0.7, fr-en: 2}}
  underestimate: sous-estimer
  value: [{fr: "apprécier, estimer", cost: {fr-en: 2}}, {fr: tenir à, cost: {fr-en: 0.7}}]
  yearn: [{fr: aspirer à, cost: {fr-en: 0.7}}, {fr: désirer, cost: {fr-en: 2}}]
