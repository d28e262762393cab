# English and French adjectives: assessment.
format: 1

adjectives:
  abnormal: anormal
  absolute: absolu
  accessible: accessible
  accidental: accidentel
  advantageous: avantageux
  advisable: conseillé
  affordable: abordable
  approximate: approximatif
  audible: audible
  available: disponible
  basic: [de base, {fr: "élémentaire, fondamental", cost: {fr-en: 1}}, basique]
  beneficial: bénéfique
  beneficial to: bénéfique à
  casual: décontracté
  challenging: [{fr: difficile, cost: {fr-en: 2}}, {fr: stimulant, cost: {fr-en: 1}}]
  characteristic: caractéristique
  classical, classic: classique
  commonplace, banal: banal
  compatible: compatible
  complex: complexe
  complicated: compliqué
  compulsory, mandatory, obligatory: obligatoire
  confidential: confidentiel
  considerable: considérable
  constructive: constructif
  convenient: pratique, commode
  conventional: conventionnel
  costly, pricey: {fr: "coûteux, onéreux", cost: {fr-en: 1}}
  critical: critique
  crucial: crucial
  dangerous: dangereux
  deadly, lethal: {fr: mortel, cost: {fr-en: 1}}
  decisive: décisif
  deliberate, intentional: délibéré, intentionnel
  delicate: délicat
  desirable: souhaitable, désirable
  difficult: difficile
  drastic, radical: radical, drastique
  drinkable: potable
  easy: facile, aisé
  economical: {fr: économique, cost: {fr-en: 1}}
  edible: comestible
  elementary: élémentaire
  essential: [essentiel, {fr: indispensable, cost: {fr-en: 1}}]
  ethical: éthique
  excessive: excessif
  extreme: extrême
  fatal: [fatal, {fr: mortel, cost: {fr-en: 2}}]
  faulty, defective: défectueux
  feasible, doable: faisable, réalisable
  forbidden, prohibited: interdit, défendu
  formal: [formel, {fr: officiel, cost: {fr-en: 1}}]
  fruitful: fructueux
  fundamental: fondamental
  futile: [futile, {fr: vain, cost: {fr-en: 2}}]
  handy: {fr: "pratique, utile", cost: {fr-en: 2}}
  harmful: nocif, nuisible
  harmless: inoffensif
  hazardous, unsafe: [{fr: dangereux, cost: {fr-en: 1}}, périlleux]
  illegible: illisible
  immoral: immoral
  imperative: impératif
  important: important
  inaccessible: inaccessible
  incompatible: incompatible
  inconvenient: [incommode, {fr: gênant, cost: {fr-en: 2}}]
  incurable: incurable
  indispensable: indispensable
  ineffective, inefficient: inefficace
  inexpensive: {fr: bon marché, cost: {fr-en: 1}}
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
  lucrative: lucratif
  major: [majeur, {fr: important, cost: {fr-en: 1}}]
  meaningful: {fr: significatif, cost: {fr-en: 1}}
  meaningless: [dénué de sens, {fr: insignifiant, cost: {fr-en: 2}}]
  mere: {fr: simple, cost: {fr-en: 2}}
  minor: mineur
  moderate: modéré
  moral: moral
  necessary: nécessaire
  negligible: négligeable
  noticeable, notable: notable, perceptible
  optimal: optimal
  optional: facultatif, optionnel
  original: original
  perilous: {fr: "dangereux, périlleux", cost: {fr-en: 2}}
  pointless: {fr: "inutile, vain", cost: {fr-en: 2}}
  poisonous: [{fr: toxique, cost: {fr-en: 1}}, vénéneux, {fr: venimeux, cost: {fr-en: 1}}]
  practical: {fr: pratique, cost: {fr-en: 1}}
  preferable: préférable
  priceless, invaluable: inestimable
  problematic: problématique
  productive: productif
  profitable: rentable, profitable
  profound: {fr: profond, cost: {fr-en: 1}}
  related: {fr: relatif à, mainly: fr-en}
  relative: relatif
  relevant: pertinent
  revolutionary: révolutionnaire
  risky: risqué
  scarce: {fr: rare, cost: {fr-en: 2}}
  secure: [{fr: sûr, cost: {fr-en: 2}}, sécurisé, {fr: en sécurité, cost: {fr-en: 1}}]
  significant: [significatif, {fr: important, cost: {fr-en: 2}}]
  simple: simple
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
  toxic: toxique
  tricky: {fr: "délicat, compliqué", cost: {fr-en: 1}}
  trivial: [trivial, {fr: "futile, insignifiant", cost: {fr-en: 1}}]
  typical: typique
  ultimate: ultime
  unavailable: indisponible
  unbeatable: imbattable
  uncommon: [{fr: rare, cost: {fr-en: 1}}, peu commun]
  unimportant: sans importance
  unjust: {fr: injuste, cost: {fr-en: 1}}
  unnecessary: {fr: "inutile, superflu", cost: {fr-en: 1}}
  unprecedented: sans précédent
  unreliable: peu fiable
  useful: utile
  useless: inutile
  utter, sheer: {fr: "total, pur", cost: {fr-en: 1}}
  valid: valable, valide
  valuable: [{fr: précieux, cost: {fr-en: 1}}, de valeur]
  venomous: venimeux
  vital: vital
  voluntary: volontaire
  widespread: répandu
  worthless: sans valeur
  worthwhile: [{fr: utile, cost: {fr-en: 2}}, {fr: valoir la peine.v, cost: {fr-en: -0.3}}]
