# English and French verbs: speech.
format: 1

verbs:
  accuse: accuser
  admit: [admettre, {fr: reconnaître, cost: {fr-en: 1}}, {fr: avouer, cost: {fr-en: 1}}]
  advise: conseiller
  announce: annoncer
  answer, reply, talk back: répondre
  apologize: s'excuser, présenter des excuses
  argue: [se disputer, {fr: discuter avec, cost: {fr-en: 2}}, {fr: soutenir, cost: {fr-en: 2}}]
  argue about: se disputer à propos
  ask:
    - demander
    - {fr: prier, cost: {fr-en: 1}}
    - fr: poser
      if_en: "(x :ARG2 (y / question.n))"
      if_fr: "(x :ARG2 (y / question.n))"
      cost: {en-fr: -4, fr-en: -3}
    - {fr: demander à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -4}}
  ask about: se renseigner, s'enquérir
  ask for: {fr: demander, cost: {fr-en: 1}}
  ask out: inviter à sortir
  assure: assurer
  beg:
    - supplier
    - {fr: prier, cost: {en-fr: 1, fr-en: 2}}
    - {fr: implorer, cost: 1}
    - {fr: mendier, cost: {en-fr: 1, fr-en: 2}}
  beg for:
    - {fr: mendier, cost: {fr-en: 1}}
    - {fr: implorer, cost: {fr-en: 2}}
    - {fr: réclamer, cost: {fr-en: 2}}
  blame: [blâmer, {fr: accuser, cost: {fr-en: 1}}, reprocher]
  call: [appeler, {fr: téléphoner, cost: {fr-en: 1}}]
  call back: rappeler
  call for: [{fr: demander, cost: {fr-en: 2}}, {fr: exiger, cost: {fr-en: 2}}]
  call off: {fr: annuler, cost: {fr-en: 1}}
  call on: {fr: rendre visite, cost: {fr-en: 2}}
  call out: [{fr: crier, cost: {fr-en: 2}}, {fr: appeler, cost: {fr-en: 2}}]
  call up: {fr: appeler, cost: {fr-en: 2}}
  chat: [bavarder, {fr: discuter avec, cost: {fr-en: 1}}]
  claim:
    - {fr: prétendre, cost: {fr-en: 1}}
    - affirmer
    - {fr: réclamer, cost: {fr-en: 1}}
    - revendiquer
  complain: se plaindre
  confess: avouer
  confirm: confirmer
  congratulate: féliciter
  contact: contacter
  convince: convaincre
  criticize: critiquer
  declare: déclarer
  demand: exiger, réclamer
  deny: [nier, démentir, {fr: refuser, cost: {fr-en: 2}}]
  describe: décrire
  discuss: [discuter, {fr: parler de, cost: {fr-en: 2}}, {fr: débattre, cost: {fr-en: 1}}]
  excuse: excuser
  explain: expliquer
  express: exprimer
  greet: [saluer, {fr: accueillir, cost: {fr-en: 2}}]
  indicate: indiquer
  inform: informer
  insist: [insister, {fr: exiger, cost: {fr-en: 2}}, {fr: tenir à, cost: {fr-en: 2}}]
  insult: insulter
  interrupt: interrompre
  introduce: présenter, introduire
  joke: plaisanter, blaguer
  kid:
    - {fr: plaisanter, cost: {fr-en: 1}}
    - {fr: blaguer, cost: {fr-en: 1}}
    - {fr: se moquer, cost: {fr-en: 2}}
    - {fr: rigoler, cost: {fr-en: 1}}
  lie, tell a lie, tell lies: mentir
  mention: [mentionner, {fr: évoquer, cost: {fr-en: 2}}]
  note: {fr: noter, cost: {fr-en: 1}}
  order: commander, ordonner
  persuade: persuader
  phone: téléphoner
  point: pointer
  point at:
    - {fr: montrer du doigt, cost: {fr-en: 1}}
    - {fr: désigner, cost: {fr-en: 2}}
    - {fr: indiquer, cost: {fr-en: 2}}
  point out:
    - {fr: souligner, cost: {fr-en: 1}}
    - {fr: signaler, cost: {fr-en: 1}}
    - {fr: faire remarquer, cost: {fr-en: 1}}
    - {fr: indiquer, cost: {fr-en: 2}}
  pray: prier
  present: {fr: présenter, cost: {fr-en: 1}}
  print: imprimer
  promise: promettre
  pronounce: prononcer
  propose: proposer
  publish: publier
  read: lire
  recommend: [recommander, {fr: conseiller, cost: {fr-en: 1}}]
  remind: rappeler à
  repeat: répéter
  report: signaler, rapporter
  require: [requérir, {fr: exiger, cost: {fr-en: 1}}, nécessiter]
  respond: [{fr: répondre, cost: {fr-en: 2}}, {fr: réagir, cost: {fr-en: 1}}]
  reveal: [révéler, {fr: dévoiler, cost: {fr-en: 1}}]
  say: dire
  say goodbye: dire au revoir
  say hello, say hi: [dire bonjour, {fr: saluer, cost: {fr-en: 1}}]
  say no: dire non
  say thank you: dire merci
  say yes: dire oui
  scream: [crier, {fr: hurler, cost: {fr-en: 2}}]
  scream at: {fr: crier après, cost: {fr-en: 2}}
  shout: [{fr: crier, cost: {fr-en: 1}}, {fr: hurler, cost: {fr-en: 1}}]
  shout at: crier après
  shut up: se taire
  sign: signer
  sign up: s'inscrire
  speak: [parler, {fr: s'exprimer, cost: {fr-en: 1}}]
  speak about: {fr: parler de, cost: {fr-en: 1}}
  speak out: s'exprimer
  speak to: [{fr: parler à, cost: {fr-en: 1}}, {fr: parler avec, cost: {fr-en: 1}}]
  speak up: parler plus fort
  spell: épeler
  suggest: [suggérer, {fr: proposer, cost: {fr-en: 2}}]
  swear: jurer
  talk: {fr: parler, cost: {fr-en: 1}}
  talk about: [parler de, {fr: discuter, cost: {fr-en: 1}}]
  talk over: {fr: discuter, cost: {fr-en: 2}}
  talk to: [parler à, parler avec, {fr: discuter avec, cost: {fr-en: 2}}]
  tell:
    - {fr: dire, cost: {fr-en: 1}}
    - raconter
    - {fr: raconter, if_en: "(x :ARG2 (y / joke.n|story.n))", only: en-fr, cost: -3}
    - {fr: dire à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3}}
  tell apart: {fr: distinguer, cost: {fr-en: 2}}
  tell off: {fr: gronder, cost: {fr-en: 1}}
  thank: remercier
  threaten: menacer
  translate: traduire
  warn: prévenir, avertir, mettre en garde
  whisper: [chuchoter, {fr: murmurer, cost: {fr-en: 1}}]
  write: écrire, rédiger
  write back: {fr: répondre, cost: {fr-en: 2}}
  write down: [noter, {fr: prendre note, cost: {fr-en: 1}}]
  write to: écrire à
  yell: [{fr: crier, cost: {fr-en: 2}}, hurler]
  yell at: [{fr: crier après, cost: {fr-en: 1}}, engueuler]
