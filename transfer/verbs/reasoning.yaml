# English and French verbs: reasoning.
format: 1

verbs:
  accustom: habituer
  analyze: analyser
  ascertain: [{fr: vérifier, cost: {fr-en: 2}}, {fr: établir, cost: {fr-en: 2}}]
  ascribe: {fr: attribuer, cost: {fr-en: 2}}
  aspire: aspirer à
  assess, evaluate: {fr: évaluer, cost: {fr-en: 1}}
  attribute: attribuer
  beware: [{fr: se méfier, cost: {fr-en: 2}}, {fr: prendre garde, cost: {fr-en: 2}}]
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
  distrust, mistrust: se méfier
  double-check: revérifier
  dwell on: {fr: s'attarder, cost: {fr-en: 1}}
  equate: {fr: assimiler, cost: {fr-en: 1}}
  err, miscalculate: se tromper
  estimate: [estimer, {fr: évaluer, cost: {fr-en: 2}}]
  fancy: {fr: avoir envie, cost: {fr-en: 2}}
  fantasize: fantasmer
  figure: [{fr: penser, cost: {fr-en: 2}}, {fr: supposer, cost: {fr-en: 2}}, se dire]
  forecast: {fr: prévoir, cost: {fr-en: 2}}
  foretell: {fr: prédire, cost: {fr-en: 1}}
  heed: tenir compte
  identify: identifier
  infer: {fr: déduire, cost: {fr-en: 2}}
  long: [{fr: désirer, cost: {fr-en: 2}}, {fr: avoir hâte, cost: {fr-en: 1}}]
  misjudge: méjuger
  mistake: [{fr: prendre pour, cost: {fr-en: 1}}, {fr: confondre, cost: {fr-en: 2}}]
  mull over: [{fr: méditer, cost: {fr-en: 2}}, {fr: réfléchir à, cost: {fr-en: 2}}]
  obsess: obséder
  overestimate, overrate: surestimer
  ponder: [{fr: méditer, cost: {fr-en: 1}}, {fr: réfléchir à, cost: {fr-en: 2}}]
  preoccupy: {fr: préoccuper, cost: {fr-en: 1}}
  presume: présumer
  prioritize: prioriser
  quantify: quantifier
  reason: raisonner
  reckon: [{fr: penser, cost: {fr-en: 2}}, {fr: estimer, cost: {fr-en: 2}}]
  recollect: [{fr: se rappeler, cost: {fr-en: 2}}, se remémorer]
  reconsider, rethink: [reconsidérer, {fr: repenser, cost: {fr-en: 1}}]
  regard: {fr: considérer, cost: {fr-en: 2}}
  research:
    - faire des recherches
    - {fr: étudier, cost: {fr-en: 1}}
    - {fr: rechercher, cost: {fr-en: 2}}
  resolve: [{fr: résoudre, cost: {fr-en: 2}}, se résoudre]
  theorize: théoriser
  think back: repenser à
  think twice: réfléchir à deux fois
  think up: [{fr: inventer, cost: {fr-en: 2}}, {fr: imaginer, cost: {fr-en: 2}}]
  underestimate: sous-estimer
  value:
    - {fr: apprécier, cost: {fr-en: 2}}
    - {fr: estimer, cost: {fr-en: 2}}
    - {fr: tenir à, cost: {fr-en: 1}}
  yearn: [{fr: aspirer à, cost: {fr-en: 1}}, {fr: désirer, cost: {fr-en: 2}}]
