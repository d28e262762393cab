# English and French verbs: law.
format: 1

verbs:
  abduct: [{fr: kidnapper, cost: {fr-en: 1}}, {fr: enlever, cost: {fr-en: 2}}]
  abolish: abolir
  acquit: acquitter
  allege: [alléguer, {fr: prétendre, cost: {fr-en: 2}}]
  amend: [amender, {fr: modifier, cost: {fr-en: 2}}]
  appeal: [faire appel, {fr: plaire, cost: {fr-en: 1}}]
  appear before: comparaître devant
  apprehend: appréhender
  atone: expier
  authorize: {fr: autoriser, cost: {fr-en: 2}}
  ban, prohibit: [{fr: "interdire, bannir", cost: {fr-en: 1}}, prohiber]
  baptize, christen: baptiser
  bewitch: ensorceler
  blackmail: faire chanter
  bless: bénir
  burglarize, burgle: {fr: cambrioler, cost: {fr-en: 1}}
  censor: censurer
  come under: relever de
  condemn, convict, doom: condamner
  confine: confiner
  confiscate: confisquer
  counterfeit: contrefaire
  curse: [maudire, {fr: jurer, cost: {fr-en: 1}}]
  damn: [damner, {fr: maudire, cost: {fr-en: 1}}]
  decree: décréter
  defraud: {fr: "escroquer, arnaquer", cost: {fr-en: 2}}
  delude: leurrer
  denounce: dénoncer
  detain: [{fr: détenir, cost: {fr-en: 1}}, {fr: retenir, cost: {fr-en: 2}}]
  dupe: duper
  embezzle: {fr: détourner, cost: {fr-en: 2}}
  enact: promulguer
  enforce: [{fr: appliquer, cost: {fr-en: 2}}, faire respecter]
  entice: {fr: attirer, cost: {fr-en: 2}}
  entitle: [intituler, {fr: autoriser, cost: {fr-en: 2}}]
  excommunicate: excommunier
  exempt: exempter, dispenser
  extort: extorquer
  falsify: falsifier
  fine: [{fr: infliger une amende, cost: {fr-en: -0.3}}, verbaliser]
  fool: [{fr: "tromper, duper", cost: {fr-en: 2}}, berner]
  handcuff: menotter
  hijack: {fr: détourner, cost: {fr-en: 2}}
  implicate, incriminate: [{fr: impliquer, cost: {fr-en: 1}}, incriminer]
  imprison, jail: emprisonner, incarcérer
  indict: inculper
  institute: instaurer
  interrogate: {fr: interroger, cost: {fr-en: 1}}
  investigate: [enquêter, {fr: examiner, cost: {fr-en: 2}}]
  justify: justifier
  kidnap: [kidnapper, {fr: enlever, cost: {fr-en: 2}}]
  legalize: légaliser
  lure: {fr: attirer, cost: {fr-en: 2}}
  mislead: [{fr: induire en erreur, cost: {fr-en: -0.3}}, {fr: tromper, cost: {fr-en: 2}}]
  outlaw: {fr: "interdire, bannir, prohiber", cost: {fr-en: 2}}
  pardon: [{fr: pardonner, cost: {fr-en: 1}}, gracier]
  penalize: pénaliser
  plagiarize: plagier
  plead: plaider
  poach: braconner
  preach: prêcher
  proclaim: proclamer
  prosecute: {fr: poursuivre, cost: {fr-en: 2}}
  question:
    - interroger, questionner
    - {fr: "remettre en question, mettre en doute", cost: {fr-en: -0.3}}
  raid:
    - {fr: attaquer, mainly: en-fr}
    - perquisitionner
    - {fr: perquisitionner, mainly: en-fr, cost: -3, if_en: "(x :ARG1 (p / police.n))"}
  ratify: ratifier
  renounce: {fr: renoncer, cost: {fr-en: 2}}
  repeal: abroger
  repent: {fr: se repentir, cost: {fr-en: -0.3}}
  revere: révérer
  revoke: révoquer
  rig: truquer
  sanction: sanctionner
  scam: {fr: "arnaquer, escroquer", cost: {fr-en: 2}}
  sentence: {fr: condamner, cost: {fr-en: 2}}
  shoplift: {fr: voler à l'étalage, cost: {fr-en: -0.3}}
  sin: pécher
  slander: calomnier
  smuggle: {fr: faire passer en contrebande, cost: {fr-en: -0.3}}
  stipulate: stipuler
  strike down: invalider
  sue: [{fr: poursuivre en justice, cost: {fr-en: -0.3}}, {fr: poursuivre, cost: {fr-en: 2}}]
  summon: convoquer
  swindle, con: [escroquer, {fr: arnaquer, cost: {fr-en: 1}}]
  testify: témoigner
  trick: [{fr: "piéger, duper", cost: {fr-en: 1}}, {fr: tromper, cost: {fr-en: 2}}]
  veto: {fr: bloquer, mainly: en-fr}
  violate, infringe: {fr: "violer, enfreindre", cost: {fr-en: 1}}
  waive: {fr: renoncer, cost: {fr-en: 2}}
  warrant: {fr: justifier, mainly: en-fr}
  worship: [vénérer, {fr: adorer, cost: {fr-en: 2}}]
