# English verbs: travel.
format: 1

verbs:
  access: np
  accommodate: np
  ascend: intr np
  bike: {is: intr, cost: 1}
  board: {is: intr np, cost: 0.5}
  bounce: intr
  brake: intr
  bypass: np
  camp: intr
  chase (away): np particle:away
  circle: {is: intr np, cost: 1}
  circulate: intr
  commute: intr
  crawl: intr
  creep: intr
  cycle: intr
  dash: intr
  depart: intr
  desert: {is: intr np, cost: 1}
  deviate: intr pp:from
  direct: {is: np, cost: 1}
  disembark: intr
  divert: np
  dock: {is: intr, cost: 1}
  dodge: np
  drift: intr
  drive (out): np particle:out
  dwell: intr
  elude: np
  embark: intr
  emigrate: intr
  encounter: np
  escort: np
  evacuate: intr np
  evade: np
  exit: {is: intr np, cost: 1}
  fly (over): np particle:over
  follow (up): np particle:up
  follow (up on): pp:on particle:up
  follow (up with): pp:with particle:up
  frequent: {is: np, cost: 2}
  glide: intr
  hasten: intr np inf
  hike: intr
  hitchhike: intr
  hop: intr
  house: {is: np, cost: 1}
  hover: intr
  immigrate: intr
  intrude: intr
  jog: intr
  jump (up): intr particle:up
  leap: intr
  lodge: intr np
  march: {is: intr, cost: 0.5}
  moor: np
  navigate: intr
  orient: np
  overtake: np
  pace: {is: intr, cost: 1}
  paddle: intr
  parade: {is: intr, cost: 1}
  pedal: intr
  penetrate: intr np
  plunge: intr np
  precede: np
  propel: np
  race: {is: intr, cost: 1}
  refuel: intr
  relocate: intr np
  reside: intr
  retreat: intr
  roam: intr
  roll (over): intr particle:over
  row: {is: intr, cost: 1}
  rush: intr np inf
  sail: intr
  scare (away): np particle:away
  set (sail): intr particle:sail
  ship: {is: np, cost: 1}
  skid: intr
  slip (away): intr particle:away
  slip (out): intr particle:out
  sneak: intr
  sneak (out): intr particle:out
  speed: {is: intr, cost: 1}
  sprint: intr
  squirm: intr
  stagger: intr
  stall: intr
  steer: intr np
  stray: intr
  stroll: intr
  stumble: intr
  surface: {is: intr, cost: 2}
  sway: intr
  swerve: intr
  swirl: intr
  tiptoe: intr
  topple: intr np
  tour: {is: intr np, cost: 1}
  transfer: np np_pp:to
  transport: np
  trespass: intr
  trip: intr
  tumble: intr
  twirl: intr
  wade: intr
  wander: intr
  whirl: intr
  withdraw: intr np np_pp:from
  wriggle: intr
