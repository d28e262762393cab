# English and French verbs: talk.
format: 1

verbs:
  abbreviate: abréger
  acknowledge: [{fr: reconnaître, cost: {fr-en: 2}}, {fr: admettre, cost: {fr-en: 1}}]
  address: [{fr: s'adresser, cost: {fr-en: -0.3}}, adresser, {fr: aborder, cost: {fr-en: 2}}]
  advocate: préconiser, prôner
  affirm, assert: {fr: affirmer, cost: {fr-en: 1}}
  alert: alerter
  alert to: alerter sur
  allude: faire allusion
  ask again: {fr: redemander, cost: {en-fr: -0.3}}
  boast: [{fr: se vanter, cost: {fr-en: 0.7}}, {fr: se targuer, cost: {fr-en: -0.3}}]
  brag: {fr: se vanter, cost: {fr-en: -0.3}}
  brief: {fr: informer, cost: {fr-en: 2}}
  clarify: [clarifier, {fr: "éclaircir, préciser", cost: {fr-en: 2}}]
  comment: [commenter, {fr: faire un commentaire, cost: {fr-en: -0.3}}]
  concede: concéder
  conjugate: conjuguer
  contradict: contredire
  converse: [converser, {fr: s'entretenir, cost: {fr-en: -0.3}}]
  convey: [{fr: transmettre, cost: {fr-en: 2}}, {fr: exprimer, cost: {fr-en: 1}}]
  debate: débattre
  define: définir
  depict: [dépeindre, {fr: représenter, cost: {fr-en: 2}}]
  detail: détailler
  dictate: dicter
  disclose:
    - divulguer
    - {fr: révéler, cost: {fr-en: 2}}
    - {fr: divulguer, mainly: en-fr, cost: -3, if_en: "(x :ARG3 r)"}
  divulge: {fr: "divulguer, révéler", cost: {fr-en: 2}}
  emphasize:
    - {fr: souligner, cost: {fr-en: 2}}
    - {fr: insister, cost: {fr-en: 1}}
    - {fr: mettre l'accent, cost: {fr-en: -0.3}}
  enlighten: {fr: éclairer, cost: {fr-en: 2}}
  enumerate: énumérer
  evoke: évoquer
  exaggerate: exagérer
  generalize: généraliser
  gossip: [cancaner, {fr: bavarder, cost: {fr-en: 2}}]
  hint: [laisser entendre, {fr: faire allusion, cost: {fr-en: 1}}]
  implore: implorer
  imply: [sous-entendre, {fr: impliquer, cost: {fr-en: 2}}, {fr: insinuer, cost: {fr-en: 1}}]
  inquire:
    - {fr: se renseigner, cost: {fr-en: 0.7}}
    - {fr: demander, cost: {fr-en: 2}}
    - {fr: s'enquérir, cost: {fr-en: 0.7}}
  insinuate: insinuer
  interpret: interpréter
  invoke: invoquer
  jot down: {fr: noter, cost: {en-fr: -0.7, fr-en: 2}}
  kid around: {fr: déconner, cost: {en-fr: -0.7}}
  misinterpret: {fr: interpréter de travers, cost: {fr-en: -0.3}}
  misspell: écorcher
  narrate, recount: [{fr: raconter, cost: {fr-en: 1}}, narrer, conter]
  notify: [{fr: informer, cost: {fr-en: 1}}, notifier, aviser]
  outline: [{fr: esquisser, cost: {fr-en: 1}}, {fr: exposer, cost: {fr-en: 2}}]
  paraphrase, rephrase: reformuler, paraphraser
  pledge: [{fr: "jurer, promettre", cost: {fr-en: 2}}, {fr: s'engager, cost: {fr-en: 1.7}}]
  portray: [{fr: dépeindre, cost: {fr-en: 1}}, {fr: représenter, cost: {fr-en: 2}}]
  quote, cite: citer
  ramble, rave: divaguer, délirer
  read out: {fr: lire, cost: {en-fr: -0.7, fr-en: 1}}
  refer: [faire référence, {fr: se référer, cost: {fr-en: -0.3}}]
  refer someone to: orienter vers
  reference: [{fr: faire référence, mainly: en-fr}, référencer]
  refute, disprove: réfuter
  reiterate: réitérer
  relate: [{fr: raconter, cost: {fr-en: 2}}, relater]
  remark: [faire remarquer, {fr: remarquer, cost: {fr-en: 1}}]
  request: [{fr: demander, cost: {fr-en: 2}}, solliciter]
  retort: rétorquer, répliquer
  retract: rétracter
  say again: {fr: redire, cost: {en-fr: -0.3}}
  solicit: {fr: solliciter, cost: {fr-en: 2}}
  specify: préciser, spécifier
  spell out: {fr: épeler, cost: {en-fr: -0.7, fr-en: 1}}
  state: [{fr: déclarer, cost: {fr-en: 1}}, {fr: indiquer, cost: {fr-en: 2}}, énoncer]
  stress:
    - {fr: "souligner, insister", cost: {fr-en: 2}}
    - {fr: mettre l'accent, cost: {fr-en: 0.7}}
    - {fr: stresser, cost: {fr-en: 1}}
  summarize, sum up: résumer
  talk again: {fr: reparler, cost: {en-fr: -0.3}}
  transcribe: transcrire
  underline: souligner
  voice: {fr: exprimer, cost: {fr-en: 2}}
  vouch: {fr: répondre de, cost: {fr-en: -0.3}}
  vow:
    - {fr: jurer, cost: {fr-en: 2}}
    - {fr: promettre, cost: {fr-en: 1}}
    - {fr: s'engager, cost: {fr-en: 1.7}}
