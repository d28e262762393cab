# English and French verbs: leisure.
format: 1

verbs:
  award: [décerner, {fr: attribuer, cost: {fr-en: 1}}]
  babysit: [{fr: garder, cost: {fr-en: 2}}, {fr: faire du baby-sitting, cost: {fr-en: -0.3}}]
  bluff: bluffer
  bowl: {fr: jouer au bowling, cost: {fr-en: -0.3}}
  box: boxer
  broadcast: diffuser
  coach: {fr: entraîner, cost: {fr-en: 2}}
  compete:
    - rivaliser
    - concourir
    - {fr: être en concurrence, cost: {fr-en: -0.3}}
    - {fr: se mesurer, mainly: fr-en, cost: -0.3}
  court, woo: courtiser
  crown: couronner
  date:
    - {fr: sortir avec, cost: {fr-en: -0.3}}
    - dater
    - {fr: sortir ensemble, mainly: fr-en, cost: -1}
  date back:
    - {fr: remonter à, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: dater de, cost: {en-fr: 0.3, fr-en: -0.3}}
  daydream: rêvasser
  disqualify: disqualifier
  doodle, scribble: griffonner, gribouiller
  dribble: dribbler
  dub: {fr: doubler, cost: {fr-en: 2}}
  entertain: [divertir, {fr: amuser, cost: {fr-en: 1}}, {fr: recevoir, cost: {fr-en: 2}}]
  equal: égaler
  film: [filmer, {fr: tourner, cost: {fr-en: 2}}]
  flirt: flirter, draguer
  fool around:
    - {fr: faire l'imbécile, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: traîner, cost: {en-fr: -0.7, fr-en: 2}}
  gamble: [{fr: jouer, cost: {fr-en: 2}}, {fr: parier, cost: {fr-en: 1}}]
  golf: {fr: jouer au golf, cost: {fr-en: -0.3}}
  goof off:
    - {fr: faire l'imbécile, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: traîner, cost: {en-fr: -0.7, fr-en: 2}}
  host: [{fr: accueillir, cost: {fr-en: 2}}, animer, {fr: héberger, cost: {fr-en: 2}}]
  juggle: jongler
  meditate: méditer
  mess around:
    - {fr: faire l'imbécile, cost: {en-fr: -0.7, fr-en: 0.7}}
    - {fr: traîner, cost: {en-fr: -0.7, fr-en: 2}}
  party: {fr: faire la fête, cost: {fr-en: 0.7}}
  photograph: [photographier, {fr: prendre en photo, cost: {fr-en: -0.3}}]
  pose: {fr: poser, cost: {fr-en: 2}}
  qualify: [qualifier, {fr: se qualifier, cost: {fr-en: -0.3}}]
  rank: {fr: classer, cost: {fr-en: 1}}
  rehearse: {fr: répéter, cost: {fr-en: 1}}
  reward: récompenser
  rhyme: rimer
  score: {fr: marquer, cost: {fr-en: 1}}
  seduce: séduire
  shop: [{fr: faire les courses, cost: {fr-en: 1.7}}, {fr: faire les magasins, cost: {fr-en: 0.7}}]
  sightsee: {fr: faire du tourisme, cost: {fr-en: -0.3}}
  skate: patiner
  socialize: socialiser
  stage: {fr: mettre en scène, cost: {fr-en: -0.3}}
  subtitle: sous-titrer
  surf: [surfer, {fr: faire du surf, cost: {fr-en: -0.3}}, {fr: naviguer, cost: {fr-en: 2}}]
  train:
    - {fr: s'entraîner, cost: {fr-en: 0.7}}
    - {fr: "former, entraîner", cost: {fr-en: 2}}
    - {fr: dresser, cost: {fr-en: 1}}
  triumph: triompher
  unwind: [décompresser, {fr: se détendre, cost: {fr-en: 1.7}}]
  wrestle: {fr: lutter, cost: {fr-en: 2}}
