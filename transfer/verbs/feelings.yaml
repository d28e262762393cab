# English and French verbs: feelings.
format: 1

verbs:
  admire: admirer
  adore: adorer
  amuse: amuser
  annoy: agacer, énerver
  bore: ennuyer
  calm down: calmer, se calmer
  care: se soucier
  cry: pleurer
  dare: oser
  disappoint: décevoir
  disturb, bother: déranger
  enjoy, appreciate: apprécier
  envy: envier
  fear: craindre
  forgive: pardonner
  frighten, scare: effrayer
  hate: détester, haïr
  have fun: s'amuser
  impress: impressionner
  interest: intéresser
  kiss: embrasser
  laugh: rire
  laugh at: se moquer
  like: aimer
  love: [{fr: aimer, cost: {fr-en: 1}}, {fr: adorer, cost: {fr-en: 1}}]
  miss:
    - {fr: rater, if_en: "(x :ARG2 (y / bus.n|flight.n|plane.n|train.n))", only: en-fr, cost: -2}
    - fr: manquer
      if_en: "(x :ARG2 (y / chance.n|class.n|meeting.n))"
      if_fr: "(x :ARG2 (y / avion.n|bus.n|chance.n|cours.n|occasion.n|train.n))"
      cost: -2
    - rater
  please: plaire
  prefer: préférer
  regret: regretter
  relax: se détendre
  respect: respecter
  satisfy: satisfaire
  shock: choquer
  smile: sourire
  suffer: souffrir
  surprise: surprendre, étonner
  tolerate, bear: supporter
  trust: faire confiance
  worry: inquiéter, s'inquiéter
