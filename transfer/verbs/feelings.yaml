# English and French verbs: feelings.
format: 1

verbs:
  admire: admirer
  adore: {fr: adorer, cost: {fr-en: 1}}
  amuse: amuser
  annoy:
    - agacer
    - énerver
    - {fr: embêter, cost: {fr-en: 2}}
    - {fr: ennuyer, cost: {fr-en: 2}}
    - {fr: contrarier, cost: {fr-en: 1}}
    - {fr: emmerder, mainly: fr-en}
  appreciate: {fr: apprécier, cost: {fr-en: 1}}
  bear: {fr: "supporter, porter", cost: {fr-en: 2}}
  bore: ennuyer
  bother:
    - déranger
    - embêter
    - {fr: ennuyer, cost: {fr-en: 1}}
    - gêner
    - {fr: s'embêter, mainly: fr-en}
  bother to:
    - {fr: prendre la peine, cost: {fr-en: -0.3}}
    - {fr: se donner la peine, cost: {fr-en: -0.3}}
    - {fr: s'embêter, mainly: fr-en, cost: -0.3}
  burst into tears, burst out crying:
    - {fr: fondre en larmes, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: éclater en sanglots, cost: {en-fr: -1, fr-en: -0.3}}
  burst out laughing: {fr: éclater de rire, cost: {en-fr: -1, fr-en: -0.3}}
  calm down:
    - {fr: calmer, cost: {en-fr: -0.7}}
    - {fr: se calmer, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: s'apaiser, mainly: fr-en, cost: -0.3}
  care: {fr: "se soucier, se préoccuper", cost: {fr-en: -0.3}}
  care for:
    - {fr: s'occuper, cost: {en-fr: -1, fr-en: 1.7}}
    - {fr: prendre soin, cost: {en-fr: -1, fr-en: 2}}
    - {fr: tenir à, cost: {en-fr: -1, fr-en: -0.3}}
  cheer up:
    - {fr: remonter le moral, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se réjouir, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: reprendre courage, mainly: fr-en, cost: -1}
  cherish: {fr: affectionner, mainly: fr-en}
  cry: [pleurer, {fr: crier, cost: {fr-en: 2}}, chialer]
  cry out: {fr: crier, cost: {en-fr: -0.7, fr-en: 2}}
  cut it out: {fr: arrêter, cost: {en-fr: -1, fr-en: 2}}
  dare: [oser, {fr: défier, cost: {fr-en: 1}}]
  disappoint: décevoir
  dislike: {fr: détester, cost: {fr-en: 1}}
  disturb: {fr: déranger, cost: {fr-en: 1}}
  enjoy:
    - {fr: apprécier, cost: {en-fr: 1}}
    - {fr: profiter, cost: 1}
    - {fr: prendre plaisir, cost: {en-fr: 1}}
    - {fr: savourer, cost: 1}
    - {fr: jouir, cost: {en-fr: 1}}
    - {fr: aimer, cost: {en-fr: 1, fr-en: 2}}
    - {fr: aimer, mainly: en-fr, cost: -7, if_en: "(x :ARG2 (y / *.v))"}
    - {fr: se plaire à, mainly: fr-en, cost: -1}
  envy: [envier, {fr: jalouser, mainly: fr-en}]
  fear: [craindre, avoir peur, {fr: redouter, cost: {fr-en: 1}}]
  forgive:
    - pardonner, pardonner chose
    - fr: pardonner chose
      if_en: "(x :ARG2 (y / mistake.n|sin.n|ignorance.n|error.n))"
      mainly: en-fr
      cost: -3
  freak out: [{fr: flipper, cost: {en-fr: -0.7}}, {fr: paniquer, cost: {en-fr: -0.7, fr-en: 1}}]
  frighten: {fr: "effrayer, faire peur", cost: {fr-en: 1}}
  get the feeling: {fr: "avoir le sentiment, avoir l'impression", cost: {en-fr: -0.3, fr-en: 1.7}}
  hate: détester, haïr, avoir horreur
  impress: impressionner
  interest: intéresser
  kiss: [embrasser, {fr: s'embrasser, cost: {fr-en: -0.3}}]
  knock it off: {fr: arrêter, cost: {en-fr: -1, fr-en: 2}}
  laugh: rire, rigoler
  laugh at:
    - {fr: se moquer, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: rire de, cost: {en-fr: -1, fr-en: -0.3}}
  like:
    - aimer
    - {fr: apprécier, cost: {fr-en: 2}}
    - {fr: adorer, mainly: en-fr}
    - {fr: aimer bien, mainly: fr-en, cost: -1.3}
  love: [{fr: aimer, cost: {fr-en: 1}}, adorer, {fr: aimer beaucoup, mainly: fr-en, cost: -0.5}]
  miss:
    - {fr: "rater, louper", cost: {en-fr: 2}}
    - {fr: rater, if_en: "(x :ARG2 (y / bus.n|flight.n|plane.n|train.n))", mainly: en-fr, cost: -4}
    - fr: manquer
      if_en: "(x :ARG2 (y / chance.n|class.n|meeting.n))"
      if_fr: "(x :ARG2 (y / avion.n|bus.n|chance.n|cours.n|occasion.n|train.n))"
      cost: {en-fr: -4, fr-en: -2}
    - {fr: manquer, mainly: fr-en, if_fr: "(x :ARG1 s :ARG2 y)"}
    - fr: rater
      mainly: en-fr
      cost: -5.5
      if_en: "(x :tense past :ARG2 (y / *.n))"
      unless_en: "(y :class human)"
  please: [plaire, faire plaisir, {fr: satisfaire, cost: {fr-en: 1}}]
  prefer: préférer, aimer mieux
  regret: regretter
  relax: [{fr: se détendre, cost: {fr-en: -0.3}}, détendre, {fr: se relaxer, cost: {fr-en: -0.3}}]
  respect: respecter
  satisfy: satisfaire
  scare: faire peur, effrayer
  shock: choquer
  smile: sourire
  straighten up: {fr: se redresser, cost: {en-fr: -0.7, fr-en: 0.7}}
  suffer: souffrir
  suffer undergo: {fr: subir, cost: {fr-en: 2}}
  surprise: surprendre, étonner
  tolerate: [tolérer, {fr: supporter, cost: {fr-en: 1}}]
  trust: [faire confiance, {fr: se fier, cost: {fr-en: -0.3}}, avoir confiance]
  trust with: {fr: confier, mainly: en-fr}
  worry:
    - inquiéter
    - {fr: "s'inquiéter, se faire du souci", cost: {fr-en: -0.3}}
    - préoccuper, tracasser
