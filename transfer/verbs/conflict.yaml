# English and French verbs: conflict.
format: 1

verbs:
  abdicate: abdiquer
  abide: {fr: respecter, cost: {fr-en: 2}}
  ambush: {fr: tendre une embuscade, cost: {fr-en: -0.3}}
  appease: {fr: apaiser, cost: {fr-en: 2}}
  arm: armer
  avenge: venger
  avert: [{fr: éviter, cost: {fr-en: 2}}, {fr: détourner, cost: {fr-en: 1}}]
  back: {fr: soutenir, cost: {fr-en: 2}}
  banish: bannir
  battle: [{fr: combattre, cost: {fr-en: 1}}, {fr: lutter, cost: {fr-en: 2}}]
  besiege: assiéger
  bicker:
    - {fr: se quereller, cost: {fr-en: 0.7}}
    - {fr: se disputer, cost: {fr-en: 1.7}}
    - {fr: se chamailler, cost: {fr-en: 0.7}}
  bug: {fr: "harceler, embêter", cost: {fr-en: 2}}
  bully: [{fr: harceler, cost: {fr-en: 2}}, {fr: intimider, cost: {fr-en: 1}}, brutaliser]
  campaign: faire campagne
  capture: capturer
  challenge: [défier, {fr: contester, cost: {fr-en: 1}}]
  clash: {fr: s'affronter, cost: {fr-en: -0.3}}
  colonize: coloniser
  combat: {fr: "combattre, lutter", cost: {fr-en: 2}}
  command: [{fr: commander, cost: {fr-en: 1}}, {fr: ordonner, cost: {fr-en: 2}}]
  compel, oblige: {fr: "obliger, contraindre", cost: {fr-en: 1}}
  comply, conform:
    - {fr: se conformer, cost: {fr-en: -0.3}}
    - {fr: se plier, mainly: fr-en, cost: -0.3}
  confront: [confronter, {fr: affronter, cost: {fr-en: 1}}]
  conquer: conquérir
  conspire, plot: conspirer, comploter
  contest: contester
  corner: [{fr: coincer, cost: {fr-en: 2}}, acculer]
  defeat: [vaincre, {fr: battre, cost: {fr-en: 2}}]
  defy: [{fr: défier, cost: {fr-en: 2}}, braver]
  demonstrate: démontrer, manifester
  deploy: déployer
  deport: [{fr: expulser, cost: {fr-en: 2}}, déporter]
  deter, dissuade: dissuader
  disarm: désarmer
  discriminate: discriminer
  disobey: désobéir
  dispute: {fr: contester, cost: {fr-en: 2}}
  dominate: dominer
  encircle: encercler, cerner
  enlist: [{fr: s'engager, cost: {fr-en: -0.3}}, enrôler]
  enslave: asservir
  evict: [{fr: expulser, cost: {fr-en: 2}}, {fr: déporter, cost: {fr-en: 1}}]
  exclude, rule out: exclure
  exile: exiler
  expel: [expulser, {fr: renvoyer, cost: {fr-en: 2}}]
  free: {fr: libérer, cost: {fr-en: 2}}
  govern: gouverner
  guard: [{fr: garder, cost: {fr-en: 2}}, {fr: protéger, cost: {fr-en: 1}}]
  harass: harceler
  hassle: {fr: "harceler, embêter", cost: {fr-en: 2}}
  impose: imposer
  infiltrate: infiltrer
  instigate: fomenter
  intercept: intercepter
  interfere:
    - interférer
    - {fr: se mêler, cost: {fr-en: 1.7}}
    - {fr: s'immiscer, mainly: fr-en, cost: -0.6}
  intervene: intervenir
  intimidate: intimider
  invade: envahir
  liberate: {fr: libérer, cost: {fr-en: 2}}
  meddle: [{fr: se mêler, cost: {fr-en: -0.3}}, {fr: s'immiscer, cost: {fr-en: 1.7}}]
  mobilize: mobiliser
  nag: {fr: "harceler, embêter", cost: {fr-en: 2}}
  object: [{fr: s'opposer, cost: {fr-en: 0.7}}, objecter]
  oppose: {fr: s'opposer, cost: {fr-en: -0.3}}
  oppress: opprimer
  outnumber: {fr: surpasser en nombre, cost: {fr-en: -0.3}}
  overpower: [{fr: maîtriser, cost: {fr-en: 2}}, {fr: soumettre, cost: {fr-en: 1}}]
  overthrow: {fr: renverser, cost: {fr-en: 2}}
  pacify: {fr: apaiser, cost: {fr-en: 2}}
  patrol: patrouiller
  persecute: persécuter
  pester: {fr: "harceler, embêter", cost: {fr-en: 2}}
  pit against: opposer à
  pressure: [faire pression, {fr: pousser, cost: {fr-en: 2}}]
  protest: protester
  push away: {fr: repousser, cost: {en-fr: -0.7, fr-en: 2}}
  push back: {fr: repousser, cost: {en-fr: -0.7}}
  quarrel:
    - {fr: se quereller, cost: {fr-en: -0.3}}
    - {fr: se disputer, cost: {fr-en: 1.7}}
    - {fr: se chamailler, cost: {fr-en: -0.3}}
  rally: [rallier, {fr: se rassembler, cost: {fr-en: 1.7}}]
  rebel: {fr: se rebeller, cost: {fr-en: -0.3}}
  reconcile: [réconcilier, {fr: se réconcilier, cost: {fr-en: 0.7}}, concilier]
  reelect: réélire
  reign: régner
  repel: {fr: repousser, cost: {fr-en: 2.5}}
  repulse: {fr: repousser, cost: {fr-en: 2}}
  rescue: [{fr: sauver, cost: {fr-en: 1}}, secourir]
  restrain: {fr: "retenir, maîtriser", cost: {fr-en: 2}}
  retaliate: {fr: riposter, cost: {fr-en: 1}}
  revolt: [{fr: se révolter, cost: {fr-en: -0.3}}, révolter]
  rule:
    - {fr: gouverner, cost: {fr-en: 1}}
    - {fr: diriger, cost: {fr-en: 2}}
    - {fr: régner, cost: {fr-en: 1}}
  secure: [sécuriser, {fr: assurer, cost: {fr-en: 2}}]
  shield: {fr: protéger, cost: {fr-en: 2}}
  shun: {fr: "fuir, éviter", cost: {fr-en: 2}}
  side: [{fr: prendre le parti, cost: {fr-en: -0.3}}, {fr: se ranger, cost: {fr-en: 1.7}}]
  squabble: {fr: "se quereller, se disputer, se chamailler", cost: {fr-en: 1.7}}
  subdue: {fr: "maîtriser, soumettre", cost: {fr-en: 2}}
  succumb: succomber
  surrender: [{fr: se rendre, cost: {fr-en: 0.7}}, capituler]
  terrorize: terroriser
  usurp: usurper
  vanquish: {fr: "vaincre, battre", cost: {fr-en: 2}}
  withstand: {fr: résister, cost: {fr-en: 1}}
