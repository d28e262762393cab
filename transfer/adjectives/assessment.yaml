# English and French adjectives: assessment.
format: 1

adjectives:
  abnormal: anormal
  absolute: absolu
  abstract: abstrait
  accessible: accessible
  accidental: accidentel
  actual: [{fr: réel, cost: {fr-en: 1}}, {fr: véritable, cost: {fr-en: 2}}]
  advantageous: avantageux
  advisable: conseillé
  affordable: abordable
  ambiguous: ambigu
  approximate: approximatif
  artificial: artificiel
  audible: audible
  available: disponible
  basic:
    - de base
    - {fr: élémentaire, cost: {fr-en: 1}}
    - {fr: fondamental, cost: {fr-en: 1}}
    - basique
  beneficial: bénéfique
  casual: décontracté
  challenging: [{fr: difficile, cost: {fr-en: 2}}, {fr: stimulant, cost: {fr-en: 1}}]
  characteristic: caractéristique
  classic, classical: classique
  coherent, consistent: cohérent
  commonplace, banal: banal
  compatible: compatible
  complex: complexe
  complicated: compliqué
  compulsory, mandatory, obligatory: obligatoire
  conceivable: concevable
  concise: concis
  concrete: concret
  confidential: confidentiel
  confusing: [déroutant, {fr: confus, cost: {fr-en: 1}}]
  considerable: considérable
  constructive: constructif
  contradictory: contradictoire
  controversial: controversé
  convenient: [{fr: pratique, cost: {fr-en: 1}}, commode]
  conventional: conventionnel
  convincing: convaincant
  costly, pricey: [{fr: coûteux, cost: {fr-en: 1}}, onéreux]
  counterfeit: contrefait
  credible, believable: crédible
  critical: critique
  crucial: crucial
  dangerous: dangereux
  deadly, lethal: {fr: mortel, cost: {fr-en: 1}}
  decisive: décisif
  definite: [{fr: définitif, cost: {fr-en: 1}}, {fr: précis, cost: {fr-en: 2}}]
  definitive: définitif
  deliberate, intentional: délibéré, intentionnel
  delicate: délicat
  desirable: souhaitable, désirable
  detailed: détaillé
  difficult: difficile
  drastic, radical: radical, drastique
  drinkable: potable
  easy: [facile, {fr: aisé, cost: {fr-en: 1}}]
  economical: {fr: économique, cost: {fr-en: 1}}
  edible: comestible
  elementary: élémentaire
  essential: [essentiel, {fr: indispensable, cost: {fr-en: 1}}]
  ethical: éthique
  evident, apparent: [{fr: évident, cost: {fr-en: 1}}, apparent]
  excessive: excessif
  explicit: explicite
  extreme: extrême
  fake: {fr: faux, cost: {fr-en: 2}}
  fatal: [fatal, {fr: mortel, cost: {fr-en: 2}}]
  faulty, defective: défectueux
  feasible, doable: faisable, réalisable
  fictional, fictitious: fictif
  forbidden, prohibited: interdit, défendu
  formal: [formel, {fr: officiel, cost: {fr-en: 1}}]
  fruitful: fructueux
  fundamental: fondamental
  futile: [futile, {fr: vain, cost: {fr-en: 2}}]
  genuine, authentic: [authentique, {fr: véritable, cost: {fr-en: 1}}]
  handy: {fr: pratique, cost: {fr-en: 2}}
  harmful: nocif, nuisible
  harmless: inoffensif
  hazardous, unsafe: [{fr: dangereux, cost: {fr-en: 1}}, périlleux]
  hypothetical: hypothétique
  illegible: illisible
  illogical: illogique
  imaginary: imaginaire
  immoral: immoral
  imperative: impératif
  implicit: implicite
  important: important
  impossible: impossible
  inaccessible: inaccessible
  inaccurate: inexact, imprécis
  incompatible: incompatible
  incomprehensible: incompréhensible
  inconsistent, incoherent: incohérent
  inconvenient: [incommode, {fr: gênant, cost: {fr-en: 2}}]
  incorrect: incorrect
  incurable: incurable
  indispensable: indispensable
  ineffective, inefficient: inefficace
  inevitable, unavoidable: inévitable
  inexpensive: {fr: bon marché, cost: {fr-en: 1}}
  inexplicable: inexplicable
  inferior: inférieur
  informal: informel
  innovative: innovant
  insignificant: insignifiant
  instructive, informative: instructif
  intense: intense
  intensive: intensif
  intimate: intime
  invalid: invalide
  involuntary, unintentional: involontaire
  irrelevant: hors de propos, hors sujet
  irreplaceable: irremplaçable
  irreversible: irréversible
  justified: justifié
  legible, readable: lisible
  legitimate: légitime
  likely: [probable, {fr: susceptible, cost: {fr-en: 1}}]
  lucrative: lucratif
  major: [majeur, {fr: important, cost: {fr-en: 1}}]
  meaningful: {fr: significatif, cost: {fr-en: 1}}
  meaningless: [dénué de sens, {fr: insignifiant, cost: {fr-en: 2}}]
  mere: {fr: simple, cost: {fr-en: 2}}
  minor: mineur
  misleading, deceptive: trompeur
  moderate: modéré
  moral: moral
  necessary: nécessaire
  negligible: négligeable
  noticeable, notable: notable, perceptible
  obscure: obscur
  optimal: optimal
  optional: facultatif, optionnel
  original: original
  perilous: [{fr: dangereux, cost: {fr-en: 2}}, {fr: périlleux, cost: {fr-en: 2}}]
  phony: {fr: faux, cost: {fr-en: 2}}
  plain:
    - {fr: simple, cost: {fr-en: 2}}
    - {fr: clair, cost: {fr-en: 1}}
    - {fr: uni, cost: {fr-en: 1}}
  plausible: plausible
  pointless: [{fr: inutile, cost: {fr-en: 2}}, {fr: vain, cost: {fr-en: 2}}]
  poisonous: [{fr: toxique, cost: {fr-en: 1}}, vénéneux, {fr: venimeux, cost: {fr-en: 1}}]
  possible: possible
  potential: potentiel, éventuel
  practical: pratique
  predictable, foreseeable: prévisible
  preferable: préférable
  priceless, invaluable: inestimable
  probable: {fr: probable, cost: {fr-en: 1}}
  problematic: problématique
  productive: productif
  profitable: rentable, profitable
  profound: {fr: profond, cost: {fr-en: 1}}
  questionable, debatable: discutable
  relative: relatif
  relevant: pertinent
  revolutionary: révolutionnaire
  risky: risqué
  scarce: {fr: rare, cost: {fr-en: 2}}
  secure: [{fr: sûr, cost: {fr-en: 2}}, sécurisé, {fr: en sécurité, cost: {fr-en: 1}}]
  significant: [significatif, {fr: important, cost: {fr-en: 2}}]
  simple: simple
  specific: [spécifique, {fr: précis, cost: {fr-en: 2}}]
  standard: standard
  straightforward: [{fr: simple, cost: {fr-en: 1}}, {fr: direct, cost: {fr-en: 2}}]
  strenuous, arduous: [ardu, {fr: épuisant, cost: {fr-en: 1}}]
  striking: frappant
  substantial: substantiel
  subtle: subtil
  superficial: superficiel
  superior: supérieur
  supreme: suprême
  sustainable, durable, lasting: durable
  theoretical: théorique
  toxic: toxique
  tricky: [{fr: délicat, cost: {fr-en: 1}}, {fr: compliqué, cost: {fr-en: 1}}]
  trivial: [trivial, {fr: futile, cost: {fr-en: 1}}, {fr: insignifiant, cost: {fr-en: 1}}]
  typical: typique
  ultimate: ultime
  unavailable: indisponible
  unbeatable: imbattable
  unclear, vague: [vague, {fr: flou, cost: {fr-en: 1}}]
  uncommon: [{fr: rare, cost: {fr-en: 1}}, peu commun]
  undeniable: indéniable
  understandable, comprehensible: compréhensible
  unforeseen: imprévu
  unimaginable: inimaginable
  unimportant: sans importance
  unjust: {fr: injuste, cost: {fr-en: 1}}
  unlikely: improbable
  unnecessary: [{fr: inutile, cost: {fr-en: 1}}, superflu]
  unprecedented: sans précédent
  unpredictable: imprévisible
  unreal: irréel
  unreliable: peu fiable
  unthinkable, inconceivable: impensable, inconcevable
  untrue: {fr: faux, cost: {fr-en: 2}}
  useful: utile
  useless: inutile
  utter, sheer: [{fr: total, cost: {fr-en: 1}}, {fr: pur, cost: {fr-en: 1}}]
  valid: valide, valable
  valuable: [{fr: précieux, cost: {fr-en: 1}}, de valeur]
  venomous: venimeux
  virtual: virtuel
  vital: vital
  voluntary: volontaire
  widespread: répandu
  worthless: sans valeur
  worthwhile: {fr: utile, cost: {fr-en: 2}}
