# English verbs: action.
format: 1

verbs:
  abandon: np
  accomplish: np
  achieve: np
  act: intr
  add: np np_pp:to that
  apply: np
  attach: np
  attempt: np inf
  avoid: np ing
  bake: intr np
  break: intr np
  build: np
  burn: intr np
  bury: np
  catch: np
  click: intr pp:on
  close: intr np
  collect: np
  copy: np
  correct: np
  cover: np np_pp:with
  create: np
  cut: np
  damage: np
  delete: np
  destroy: np
  dig: intr np
  divide: np
  download: np
  drop: np
  empty: np
  erase: np
  fail: intr
  fill: np np_pp:with
  fix: np
  fold: np
  gather: np
  give (up): intr np particle:up
  grab: np
  hang: np
  hit: np
  hold: np
  install: np
  knock: intr
  lift: np
  light: np
  load: np
  lock: np
  make: np np_adj
  manage (to): inf
  mix: np
  open: intr np
  pick: np
  pick (up): np particle:up
  place: np
  pour: np
  practice: {is: np, also: [practise]}
  press: np
  pretend: intr inf
  produce: np
  pull: intr np
  push: intr np
  put: np
  raise: np
  react: intr
  record: np
  recover: intr np
  remove: np
  repair: np
  risk: np
  ruin: np
  seize: np
  select: np
  separate: np
  shake: np
  shoot: intr
  shut: np
  strike: np
  succeed: intr
  tear: np
  test: np
  throw: np np_pp:to
  throw (away): np particle:away
  tie: np
  try: intr np inf
  turn (off): np particle:off
  turn (on): np particle:on
  use: np
  wrap: np
