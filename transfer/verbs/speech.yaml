# English and French verbs: speech.
format: 1

verbs:
  accuse: accuser
  admit: [admettre, {fr: "reconnaître, avouer", cost: {fr-en: 1}}]
  advise: [conseiller, {fr: suggérer, cost: {fr-en: 1}}]
  announce: annoncer
  answer, reply, talk back: répondre
  apologize: [{fr: "s'excuser, présenter des excuses", cost: {fr-en: -0.3}}, demander pardon]
  argue:
    - {fr: se disputer, cost: {fr-en: -0.3}}
    - {fr: discuter avec, cost: {fr-en: 1.7}}
    - {fr: soutenir, cost: {fr-en: 2}}
    - argumenter
    - {fr: s'engueuler, mainly: fr-en, cost: -0.3}
  argue about: {fr: se disputer à propos, cost: {en-fr: -1, fr-en: -0.3}}
  ask:
    - demander
    - {fr: prier, cost: {fr-en: 1}}
    - fr: poser
      if_en: "(x :ARG2 (y / question.n))"
      if_fr: "(x :ARG2 (y / question.n))"
      cost: {en-fr: -4, fr-en: -3}
    - {fr: demander à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -4, fr-en: -0.3}}
  ask about:
    - {fr: se renseigner, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: s'enquérir, cost: {en-fr: -1, fr-en: -0.3}}
  ask for:
    - {fr: demander, cost: {en-fr: -1, fr-en: 1}}
    - {fr: demander après, mainly: fr-en, cost: -1}
  ask out: {fr: inviter à sortir, cost: {en-fr: -0.7, fr-en: -0.3}}
  assure: assurer
  beg:
    - supplier
    - {fr: prier, cost: {en-fr: 1, fr-en: 2}}
    - {fr: implorer, cost: 1}
    - {fr: mendier, cost: {en-fr: 1, fr-en: 2}}
  beg for:
    - {fr: mendier, cost: {en-fr: -1, fr-en: 1}}
    - {fr: implorer, cost: {en-fr: -1, fr-en: 2}}
    - {fr: réclamer, cost: {en-fr: -1, fr-en: 2}}
  blame: [blâmer, {fr: accuser, cost: {fr-en: 1}}, reprocher, {fr: s'en prendre, mainly: fr-en}]
  call:
    - appeler
    - {fr: téléphoner, cost: {fr-en: 1}}
    - {fr: passer un coup de fil, cost: {fr-en: 0.7}}
  call back: {fr: rappeler, cost: {en-fr: -0.7}}
  call for: {fr: "demander, exiger", cost: {en-fr: -0.3, fr-en: 2}}
  call off: {fr: annuler, cost: {en-fr: -0.7, fr-en: 1}}
  call on: {fr: rendre visite, cost: {en-fr: -0.3, fr-en: 2}}
  call out:
    - {fr: crier, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: appeler, cost: {en-fr: -0.7, fr-en: 2}}
  call up: {fr: appeler, cost: {en-fr: -0.7, fr-en: 2}}
  chat: [bavarder, {fr: discuter avec, cost: {fr-en: 0.7}}, {fr: causer, cost: {fr-en: 1}}]
  claim:
    - {fr: prétendre, cost: {fr-en: 1}}
    - affirmer
    - {fr: réclamer, cost: {fr-en: 1}}
    - revendiquer
  complain: {fr: se plaindre, cost: {fr-en: -0.3}}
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
  discuss: [discuter, {fr: parler de, cost: {fr-en: 1.7}}, {fr: débattre, cost: {fr-en: 1}}]
  enter on: {fr: inscrire sur, cost: {fr-en: -1}}
  excuse: excuser
  explain: expliquer
  express: {fr: exprimer, cost: {fr-en: -0.3}}
  greet: [saluer, {fr: accueillir, cost: {fr-en: 2}}]
  hold the line: {fr: rester en ligne, cost: -0.3}
  indicate: indiquer
  inform: informer
  insist:
    - insister
    - {fr: exiger, cost: {fr-en: 2}}
    - {fr: tenir à, cost: {fr-en: 1.7}}
    - {fr: s'obstiner, cost: {fr-en: -0.3}}
    - {fr: s'entêter, mainly: fr-en, cost: -0.3}
  insult: insulter
  interrupt: interrompre
  introduce: présenter, introduire
  joke: plaisanter, blaguer
  kid:
    - {fr: "plaisanter, blaguer", cost: {fr-en: 1}}
    - {fr: se moquer, cost: {fr-en: 1.7}}
    - {fr: rigoler, cost: {fr-en: 1}}
  lie: mentir
  mention: [mentionner, {fr: "évoquer, signaler", cost: {fr-en: 2}}]
  note: {fr: noter, cost: {fr-en: 1}}
  order: commander, ordonner
  persuade: persuader
  phone: téléphoner
  point: pointer
  point at:
    - {fr: montrer du doigt, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: désigner, cost: {en-fr: -1, fr-en: 2}}
    - {fr: indiquer, cost: {en-fr: -1, fr-en: 2}}
  point out:
    - {fr: souligner, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: signaler, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: faire remarquer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: indiquer, cost: {en-fr: -0.7, fr-en: 2}}
  pray: prier
  present: {fr: présenter, cost: {fr-en: 1}}
  print: imprimer
  promise: promettre
  pronounce: prononcer
  propose: proposer
  publish: publier
  read: lire
  recommend: [recommander, {fr: conseiller, cost: {fr-en: 1}}]
  remind: [{fr: rappeler à, cost: {fr-en: -0.3}}, {fr: faire penser, mainly: fr-en, cost: -1.3}]
  repeat: [répéter, {fr: redire, cost: {fr-en: 1}}, {fr: se répéter, cost: {fr-en: -0.3}}]
  report: signaler, rapporter
  require: [requérir, {fr: exiger, cost: {fr-en: 1}}, nécessiter]
  respond: [{fr: répondre, cost: {fr-en: 2}}, {fr: réagir, cost: {fr-en: 1}}]
  reveal: [révéler, {fr: dévoiler, cost: {fr-en: 1}}]
  say: dire
  say goodbye: {fr: dire au revoir, cost: {en-fr: -1, fr-en: -0.3}}
  say hello, say hi:
    - {fr: dire bonjour, cost: {en-fr: -1}}
    - {fr: saluer, cost: {en-fr: -1, fr-en: 1}}
  say no: {fr: dire non, cost: {en-fr: -1}}
  say thank you: {fr: dire merci, cost: {en-fr: -1}}
  say yes: {fr: dire oui, cost: {en-fr: -1}}
  scream: [crier, {fr: hurler, cost: {fr-en: 2}}]
  scream at: {fr: crier après, cost: {en-fr: -1, fr-en: 1.7}}
  shout: {fr: "crier, hurler", cost: {fr-en: 1}}
  shout at: {fr: crier après, cost: {en-fr: -1, fr-en: -0.3}}
  shut up: {fr: se taire, cost: {en-fr: -0.7, fr-en: -0.3}}
  sign: signer
  sign up: {fr: s'inscrire, cost: {fr-en: -0.3}}
  speak: [parler, {fr: s'exprimer, cost: {fr-en: 0.7}}]
  speak about: {fr: parler de, cost: {en-fr: -1, fr-en: 0.7}}
  speak out: {fr: s'exprimer, cost: {en-fr: -0.7, fr-en: -0.3}}
  speak to:
    - {fr: parler à, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: parler avec, cost: {en-fr: -1, fr-en: 0.7}}
  speak up: {fr: parler plus fort, cost: {en-fr: -0.7, fr-en: -0.3}}
  spell: épeler
  suggest: [suggérer, {fr: proposer, cost: {fr-en: 2}}, {fr: conseiller, mainly: en-fr}]
  swear: jurer
  talk: {fr: parler, cost: {fr-en: 1}}
  talk about:
    - {fr: parler de, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: discuter, cost: {en-fr: -1, fr-en: 1}}
  talk over: {fr: discuter, cost: {en-fr: -1.5, fr-en: 2}}
  talk to:
    - {fr: parler à, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: parler avec, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: discuter avec, cost: {en-fr: -1, fr-en: 1.7}}
    - {fr: causer à, mainly: fr-en}
  tell:
    - {fr: dire, cost: {fr-en: 1}}
    - raconter
    - {fr: raconter, if_en: "(x :ARG2 (y / joke.n|story.n))", mainly: en-fr, cost: -3}
    - {fr: dire à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3, fr-en: -0.3}}
    - {fr: dire, if_fr: "(x :ARG3 y)", mainly: fr-en, cost: -1}
  tell a lie, tell lies: {fr: mentir, cost: {en-fr: -1, fr-en: 1}}
  tell apart: {fr: distinguer, cost: {en-fr: -0.7, fr-en: 2}}
  tell off: {fr: gronder, cost: {en-fr: -0.7, fr-en: 1}}
  thank: remercier
  threaten: menacer
  translate: traduire
  warn: [prévenir, avertir, {fr: mettre en garde, cost: {fr-en: -0.3}}]
  warn about: mettre en garde contre
  whisper: [chuchoter, {fr: murmurer, cost: {fr-en: 1}}]
  write: écrire, rédiger
  write back: {fr: répondre, cost: {en-fr: -0.7, fr-en: 2}}
  write down: [{fr: noter, cost: {en-fr: -0.7}}, {fr: prendre note, cost: {en-fr: -0.7, fr-en: 1}}]
  write to: {fr: écrire à, cost: -0.3}
  yell: [{fr: crier, cost: {fr-en: 2}}, hurler, gueuler]
  yell at: [{fr: crier après, cost: {en-fr: -1, fr-en: 0.7}}, {fr: engueuler, cost: {en-fr: -1}}]
