# English and French verbs: feelings.
format: 1

verbs:
  admire: admirer
  adore: {fr: adorer, cost: {fr-en: 1}}
  amuse: amuser
  annoy:
    - agacer, énerver
    - {fr: embêter, cost: {fr-en: 2}}
    - {fr: ennuyer, cost: {fr-en: 2}}
    - {fr: contrarier, cost: {fr-en: 1}}
  appreciate: {fr: apprécier, cost: {fr-en: 1}}
  bear: [{fr: supporter, cost: {fr-en: 2}}, {fr: porter, cost: {fr-en: 2}}]
  bore: ennuyer
  bother: [{fr: déranger, cost: {fr-en: 1}}, embêter, {fr: ennuyer, cost: {fr-en: 1}}, gêner]
  bother to: prendre la peine, se donner la peine
  burst into tears, burst out crying: fondre en larmes, éclater en sanglots
  burst out laughing: éclater de rire
  calm down: calmer, se calmer
  care: se soucier, se préoccuper
  care for: [{fr: s'occuper, cost: {fr-en: 2}}, {fr: prendre soin, cost: {fr-en: 2}}, tenir à]
  cheer up: [remonter le moral, {fr: se réjouir, cost: {fr-en: 2}}]
  cry: [pleurer, {fr: crier, cost: {fr-en: 2}}]
  cry out: {fr: crier, cost: {fr-en: 2}}
  dare: [oser, {fr: défier, cost: {fr-en: 1}}]
  disappoint: décevoir
  dislike: {fr: détester, cost: {fr-en: 1}}
  disturb: déranger
  enjoy:
    - {fr: apprécier, cost: {en-fr: 1}}
    - {fr: profiter, cost: 1}
    - {fr: prendre plaisir, cost: {en-fr: 1}}
    - {fr: savourer, cost: 1}
    - {fr: jouir, cost: {en-fr: 1}}
    - {fr: aimer, cost: {en-fr: 1, fr-en: 2}}
    - {fr: aimer, if_en: "(x :ARG2 (y / *.v))", only: en-fr, cost: -7}
  envy: envier
  fear: [craindre, avoir peur, {fr: redouter, cost: {fr-en: 1}}]
  forgive:
    - pardonner, pardonner chose
    - fr: pardonner chose
      if_en: "(x :ARG2 (y / mistake.n|sin.n|ignorance.n|error.n))"
      only: en-fr
      cost: -3
  freak out: [flipper, {fr: paniquer, cost: {fr-en: 1}}]
  frighten: [{fr: effrayer, cost: {fr-en: 1}}, {fr: faire peur, cost: {fr-en: 1}}]
  get the feeling:
    - {fr: avoir le sentiment, cost: {fr-en: 2}}
    - {fr: avoir l'impression, cost: {fr-en: 2}}
  hate: détester, haïr, avoir horreur
  have a backache: avoir mal au dos
  have a fever: avoir de la fièvre
  have a good time: [passer du bon temps, {fr: s'amuser, cost: {fr-en: 1}}, passer un bon moment]
  have a great time:
    - {fr: s'amuser, cost: {fr-en: 2}}
    - {fr: passer un bon moment, cost: {fr-en: 1}}
    - {fr: passer du bon temps, cost: {fr-en: 1}}
  have a hard time:
    - {fr: avoir du mal, cost: {fr-en: 2}}
    - {fr: avoir des difficultés, cost: {fr-en: 2}}
  have a headache: avoir mal à la tête
  have a sore throat: avoir mal à la gorge
  have a stomachache: avoir mal au ventre
  have a toothache: avoir mal aux dents
  have difficulty:
    - {fr: avoir des difficultés, cost: {fr-en: 1}}
    - {fr: avoir du mal, cost: {fr-en: 1}}
  have fun: s'amuser
  have in common: avoir en commun
  have in mind: avoir en tête, avoir à l'esprit
  have on: {fr: porter, cost: {fr-en: 2}}
  have the chance, have a chance, have the opportunity: avoir l'occasion
  have the courage: avoir le courage
  have the feeling, have a feeling: [avoir le sentiment, {fr: avoir l'impression, cost: {fr-en: 1}}]
  have the right: avoir le droit
  have time: avoir le temps
  have trouble: avoir du mal, avoir des difficultés
  impress: impressionner
  interest: intéresser
  kiss: embrasser, s'embrasser
  laugh: rire, rigoler
  laugh at: [{fr: se moquer, cost: {fr-en: 1}}, rire de]
  like: [aimer, {fr: apprécier, cost: {fr-en: 2}}, {fr: adorer, only: en-fr}]
  love: [{fr: aimer, cost: {fr-en: 1}}, adorer]
  miss:
    - {fr: rater, cost: {en-fr: 2}}
    - {fr: louper, cost: {en-fr: 2}}
    - {fr: rater, if_en: "(x :ARG2 (y / bus.n|flight.n|plane.n|train.n))", only: en-fr, cost: -4}
    - fr: manquer
      if_en: "(x :ARG2 (y / chance.n|class.n|meeting.n))"
      if_fr: "(x :ARG2 (y / avion.n|bus.n|chance.n|cours.n|occasion.n|train.n))"
      cost: {en-fr: -4, fr-en: -2}
  please: [plaire, faire plaisir, {fr: satisfaire, cost: {fr-en: 1}}]
  prefer: préférer, aimer mieux
  regret: regretter
  relax: se détendre, détendre, se relaxer
  respect: respecter
  satisfy: satisfaire
  scare: faire peur, effrayer
  shock: choquer
  smile: sourire
  suffer: souffrir
  suffer undergo: {fr: subir, cost: {fr-en: 2}}
  surprise: surprendre, étonner
  tolerate: [tolérer, {fr: supporter, cost: {fr-en: 1}}]
  trust: faire confiance, se fier, avoir confiance
  worry: inquiéter, s'inquiéter, se faire du souci, préoccuper, tracasser
