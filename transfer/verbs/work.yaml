# English and French verbs: work.
format: 1

verbs:
  account: [{fr: expliquer, cost: {fr-en: 1}}, {fr: représenter, cost: {fr-en: 2}}]
  acquire: acquérir
  administer: administrer
  advertise: [{fr: faire de la publicité, cost: {fr-en: -0.3}}, {fr: annoncer, cost: {fr-en: 1}}]
  aid: {fr: aider, cost: {fr-en: 2}}
  allocate: [allouer, {fr: attribuer, cost: {fr-en: 2}}]
  allot: [{fr: allouer, cost: {fr-en: 1}}, {fr: attribuer, cost: {fr-en: 2}}]
  amount: [{fr: s'élever, cost: {fr-en: -0.3}}, {fr: se monter, mainly: fr-en, cost: -0.3}]
  appoint: [nommer, {fr: désigner, cost: {fr-en: 2}}]
  assign: [assigner, {fr: attribuer, cost: {fr-en: 2}}, {fr: affecter, cost: {fr-en: 1}}]
  assist: [{fr: aider, cost: {en-fr: 1, fr-en: 2}}, {fr: assister aider, cost: {en-fr: 1}}]
  auction: {fr: vendre aux enchères, cost: {fr-en: -0.3}}
  bargain, haggle: marchander
  benefit: [bénéficier, {fr: profiter, cost: {fr-en: 2}}]
  bequeath: léguer
  bid: enchérir
  bill: facturer
  boycott: boycotter
  bribe: [soudoyer, {fr: corrompre, cost: {fr-en: 1}}]
  buy back, redeem: racheter
  cash: encaisser
  certify: certifier
  charge:
    - {fr: "charger, facturer", cost: {fr-en: 1}}
    - faire payer
    - {fr: accuser, cost: {fr-en: 2}}
    - {fr: inculper, cost: {fr-en: 1}}
  charge someone for: {fr: facturer, mainly: en-fr}
  classify: classer, classifier
  collaborate: collaborer
  compensate: [{fr: compenser, cost: {fr-en: 1}}, indemniser, dédommager]
  compromise: [{fr: faire un compromis, cost: {fr-en: -0.3}}, compromettre]
  conduct: [{fr: mener, cost: {fr-en: 1}}, {fr: "diriger, conduire", cost: {fr-en: 2}}]
  contribute: contribuer
  cooperate: [coopérer, {fr: s'entraider, cost: {fr-en: -0.3}}]
  cut back: {fr: réduire, cost: {en-fr: -0.7, fr-en: 2}}
  dedicate: [{fr: consacrer, cost: {fr-en: 2}}, dédier, dédicacer]
  deduct: {fr: déduire, cost: {fr-en: 1}}
  delegate: déléguer
  demote: rétrograder
  deposit: {fr: déposer, cost: {fr-en: 2}}
  deprive: priver
  designate: désigner
  devote: consacrer, vouer
  dispatch: {fr: "expédier, envoyer", cost: {fr-en: 2}}
  donate: [{fr: donner, cost: {fr-en: 2}}, faire don, {fr: faire un don, cost: {fr-en: -0.3}}]
  economize: {fr: économiser, cost: {fr-en: 2}}
  educate: [éduquer, {fr: instruire, cost: {fr-en: 1}}]
  enroll: [{fr: s'inscrire, cost: {fr-en: 1.7}}, inscrire]
  export: exporter
  finance, fund: financer
  flunk: [{fr: rater, cost: {fr-en: 2}}, {fr: échouer, cost: {fr-en: 1}}]
  gain:
    - {fr: gagner, cost: {fr-en: 2}}
    - {fr: acquérir, cost: {fr-en: 1}}
    - {fr: prendre, cost: {fr-en: 2}}
  grade: {fr: noter, cost: {fr-en: 2}}
  graduate: {fr: obtenir un diplôme, cost: {fr-en: -0.3}}
  grant: [{fr: accorder, cost: {fr-en: 2}}, exaucer]
  group: regrouper, grouper
  import: importer marchandise
  inherit: hériter
  initial: parapher
  instruct: [instruire, {fr: ordonner, cost: {fr-en: 1}}]
  insure: {fr: assurer, cost: {fr-en: 2}}
  interview: [interviewer, {fr: interroger, cost: {fr-en: 2}}]
  issue: [{fr: émettre, cost: {fr-en: 2}}, délivrer, {fr: publier, cost: {fr-en: 2}}]
  lease: {fr: louer, cost: {fr-en: 1}}
  lecture: [sermonner, faire cours, {fr: faire la morale, cost: {fr-en: -0.3}}]
  list: [{fr: énumérer, cost: {fr-en: 1}}, lister]
  major: {fr: se spécialiser, cost: {fr-en: 0.7}}
  market: commercialiser
  memorize: mémoriser
  mortgage: hypothéquer
  name: [{fr: nommer, cost: {fr-en: 1}}, {fr: appeler, cost: {fr-en: 2}}]
  nationalize: nationaliser
  negotiate: négocier
  nominate: [{fr: nommer, cost: {fr-en: 2}}, nominer]
  occupy: occuper
  outsource: externaliser
  preside: présider
  privatize: privatiser
  profit: [{fr: profiter, cost: {fr-en: 2}}, tirer profit]
  promote: promouvoir
  purchase: {fr: acheter, cost: {fr-en: 1}}
  rate: [évaluer, {fr: noter, cost: {fr-en: 2}}]
  recruit: {fr: recruter, cost: {fr-en: 1}}
  refund: {fr: rembourser, cost: {fr-en: 2}}
  reimburse: {fr: rembourser, cost: {fr-en: 2}}
  remunerate: rémunérer
  reorganize: réorganiser
  repay: {fr: rembourser, cost: {fr-en: 2}}
  resell: revendre
  retire: [{fr: partir à la retraite, cost: {fr-en: -0.3}}, {fr: se retirer, cost: {fr-en: 1.7}}]
  sack: {fr: virer, cost: {fr-en: 2}}
  sacrifice: sacrifier
  spare:
    - {fr: épargner, cost: {fr-en: 1}}
    - {fr: accorder, cost: {fr-en: 2}}
    - {fr: ménager, mainly: fr-en}
  speculate: spéculer
  sponsor: parrainer, sponsoriser
  squander: [dilapider, {fr: gaspiller, cost: {fr-en: 1}}]
  stock: {fr: stocker, cost: {fr-en: 1}}
  submit: [soumettre, {fr: se soumettre, cost: {fr-en: -0.3}}]
  subsidize: subventionner
  swap: {fr: échanger, cost: {fr-en: 2}}
  target: [cibler, {fr: viser, cost: {fr-en: 1}}]
  tax: [taxer, {fr: imposer, cost: {fr-en: 1}}]
  tip: {fr: donner un pourboire, cost: {fr-en: -0.3}}
  toil, labor: trimer, peiner
  total: totaliser
  trade: [{fr: échanger, cost: {fr-en: 2}}, commercer]
  trade with: commercer avec
  tutor: {fr: donner des cours, cost: {fr-en: -0.3}}
  work overtime: {fr: faire des heures supplémentaires, cost: {en-fr: -1, fr-en: -0.3}}
  yield: [{fr: céder, cost: {fr-en: 2}}, {fr: produire, cost: {fr-en: 1}}]
