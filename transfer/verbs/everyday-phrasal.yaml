# English and French verbs: everyday phrasal verbs.
format: 1

verbs:
  act up: {fr: faire des caprices, cost: -1}
  bail out: {fr: renflouer, cost: {en-fr: -1}}
  black out: {fr: s'évanouir, mainly: en-fr, cost: -1}
  brighten up: [{fr: s'éclaircir, mainly: en-fr, cost: -1}, {fr: égayer, mainly: en-fr, cost: -1.3}]
  clear away: {fr: enlever, mainly: en-fr, cost: -1}
  clear out: [{fr: déguerpir, mainly: en-fr, cost: -1}, {fr: vider, mainly: en-fr, cost: -1.3}]
  die down: {fr: se calmer, mainly: en-fr, cost: -1}
  ease up: {fr: se calmer, mainly: en-fr, cost: -1}
  fight off: {fr: repousser, mainly: en-fr, cost: -1}
  hear out: {fr: écouter, mainly: en-fr, cost: -1}
  laugh off: {fr: rire de, mainly: en-fr, cost: -1}
  listen up: {fr: écouter, mainly: en-fr, cost: -1}
  live off: {fr: vivre de, mainly: en-fr, cost: -1}
  liven up: {fr: animer, mainly: en-fr, cost: -1}
  nod off: {fr: s'assoupir, mainly: en-fr, cost: -1}
  opt out: {fr: se retirer, mainly: en-fr, cost: -1}
  own up: {fr: avouer, mainly: en-fr, cost: -1}
  pay up: {fr: payer, mainly: en-fr, cost: -1}
  play down: {fr: minimiser, mainly: en-fr, cost: -1}
  rent out: {fr: louer, mainly: en-fr, cost: -1}
  scare off: {fr: faire fuir, mainly: en-fr, cost: -1}
  see out: {fr: raccompagner, mainly: en-fr, cost: -1}
  sell off: {fr: brader, cost: {en-fr: -1}}
  show out: {fr: raccompagner, mainly: en-fr, cost: -1}
  sign out: {fr: se déconnecter, mainly: en-fr, cost: -1}
  single out: {fr: distinguer, mainly: en-fr, cost: -1}
  slack off: {fr: se relâcher, cost: {en-fr: -1, fr-en: -0.3}}
  start off: {fr: commencer, mainly: en-fr, cost: -1}
  start out: {fr: commencer, mainly: en-fr, cost: -1}
  stock up:
    - {fr: faire des provisions, cost: -1}
    - {fr: s'approvisionner, mainly: fr-en, cost: -0.3}
