# English and French verbs: speech.
format: 1

verbs:
  accuse: accuser
  admit: admettre
  advise: conseiller
  announce: annoncer
  answer, reply: répondre
  apologize: s'excuser
  argue: se disputer
  ask:
    - demander
    - fr: poser
      if_en: "(x :ARG2 (y / question.n))"
      if_fr: "(x :ARG2 (y / question.n))"
      cost: -3
    - {fr: demander à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3}}
  ask for: {fr: demander, cost: {fr-en: 1}}
  assure: assurer
  beg: supplier
  blame: blâmer
  call: appeler
  call back: rappeler
  chat: bavarder
  claim: prétendre, affirmer
  complain: se plaindre
  confess: avouer
  confirm: confirmer
  congratulate: féliciter
  contact: contacter
  convince: convaincre
  criticize: critiquer
  declare: déclarer
  demand, require: exiger
  deny: nier
  describe: décrire
  discuss: discuter
  excuse: excuser
  explain: expliquer
  express: exprimer
  greet: saluer
  indicate: indiquer
  inform: informer
  insist: insister
  insult: insulter
  interrupt: interrompre
  introduce, present: présenter
  joke: plaisanter
  lie: mentir
  mention: mentionner
  order: commander, ordonner
  persuade: persuader
  phone: téléphoner
  pray: prier
  print: imprimer
  promise: promettre
  pronounce: prononcer
  propose: proposer
  publish: publier
  read: lire
  recommend: recommander
  remind: rappeler à
  repeat: répéter
  report: signaler, rapporter
  reveal: révéler
  say: dire
  shout, scream, yell: crier, hurler
  shut up: se taire
  sign: signer
  speak: parler
  spell: épeler
  suggest: suggérer
  swear: jurer
  talk: {fr: parler, cost: {fr-en: 1}}
  talk about, speak about: parler de
  tell:
    - {fr: dire, cost: {fr-en: 1}}
    - raconter
    - {fr: raconter, if_en: "(x :ARG2 (y / joke.n|story.n))", only: en-fr, cost: -3}
    - {fr: dire à, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3}}
  thank: remercier
  threaten: menacer
  translate: traduire
  warn: avertir, prévenir
  whisper: chuchoter
  write: écrire
  write down, note: noter
  write to: écrire à
