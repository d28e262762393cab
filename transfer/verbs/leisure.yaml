# English and French verbs: leisure.
format: 1

verbs:
  award: [décerner, {fr: attribuer, cost: {fr-en: 1}}]
  babysit: [{fr: garder, cost: {fr-en: 2}}, faire du baby-sitting]
  bluff: bluffer
  bowl: jouer au bowling
  box: boxer
  broadcast: diffuser
  coach: {fr: entraîner, cost: {fr-en: 2}}
  compete: rivaliser, concourir, être en concurrence
  court, woo: courtiser
  crown: couronner
  date: sortir avec, dater
  date back: [remonter à, {fr: dater de, cost: {en-fr: 1}}]
  daydream: rêvasser
  disqualify: disqualifier
  doodle, scribble: griffonner, gribouiller
  dribble: dribbler
  dub: {fr: doubler, cost: {fr-en: 2}}
  entertain: [divertir, {fr: amuser, cost: {fr-en: 1}}, {fr: recevoir, cost: {fr-en: 2}}]
  equal: égaler
  film: [filmer, {fr: tourner, cost: {fr-en: 2}}]
  flirt: flirter, draguer
  fool around: [faire l'imbécile, {fr: traîner, cost: {fr-en: 2}}]
  gamble: [{fr: jouer, cost: {fr-en: 2}}, {fr: parier, cost: {fr-en: 1}}]
  golf: jouer au golf
  goof off: [{fr: faire l'imbécile, cost: {fr-en: 2}}, {fr: traîner, cost: {fr-en: 2}}]
  host: [{fr: accueillir, cost: {fr-en: 2}}, animer, {fr: héberger, cost: {fr-en: 2}}]
  juggle: jongler
  meditate: méditer
  mess around: [{fr: faire l'imbécile, cost: {fr-en: 1}}, {fr: traîner, cost: {fr-en: 2}}]
  party: {fr: faire la fête, cost: {fr-en: 1}}
  photograph: photographier, prendre en photo
  pose: {fr: poser, cost: {fr-en: 2}}
  qualify: qualifier, se qualifier
  rank: {fr: classer, cost: {fr-en: 1}}
  rehearse: {fr: répéter, cost: {fr-en: 1}}
  reward: récompenser
  rhyme: rimer
  score: {fr: marquer, cost: {fr-en: 1}}
  seduce: séduire
  shop: [{fr: faire les courses, cost: {fr-en: 2}}, {fr: faire les magasins, cost: {fr-en: 1}}]
  sightsee: faire du tourisme
  skate: patiner
  socialize: socialiser
  stage: mettre en scène
  subtitle: sous-titrer
  surf: [surfer, faire du surf, {fr: naviguer, cost: {fr-en: 2}}]
  train:
    - {fr: s'entraîner, cost: {fr-en: 1}}
    - {fr: former, cost: {fr-en: 2}}
    - {fr: entraîner, cost: {fr-en: 2}}
    - {fr: dresser, cost: {fr-en: 1}}
  triumph: triompher
  unwind: [décompresser, {fr: se détendre, cost: {fr-en: 2}}]
  wrestle: {fr: lutter, cost: {fr-en: 2}}
