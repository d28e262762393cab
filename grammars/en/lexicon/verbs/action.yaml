# English verbs: action.
format: 1

verbs:
  abandon: np
  act: intr
  add: np np_pp:to that
  add (to): {is: pp:to, cost: 0.5}
  apply: [np np_pp:to, {is: intr, cost: 1.5}]
  apply (for): pp:for
  apply (to): intr pp:to
  arrange: np inf
  attempt: np inf intr
  avoid: np ing np_ing
  bake: intr np np_np
  bring (to a close): np split particle:to_a_close
  bury: np
  click: intr pp:on np
  close: intr np
  close (down): intr np particle:down
  collect: np
  cope: intr pp:with
  correct: np
  cover: np np_pp:with
  deal: [pp:with, {is: np, generating cost: 2}]
  dig: intr np
  divide: [np np_pp:into intr, {is: pp:into, generating cost: 2}]
  download: np
  empty: np intr
  envelop: np
  face: np
  fail: intr np
  figure (out): np that wh particle:out
  fill: intr np np_pp:with
  fill (in): np particle:in
  fill (out): np particle:out
  fill (up): np particle:up
  fold: np
  gain (weight): intr particle:weight
  gather: intr np that
  handle: np
  install: np
  light: np
  load: np
  lock: intr np
  lock (up): np particle:up
  manage (to): inf
  mix: np np_pp:with intr
  mix (up): np particle:up
  open: intr np
  pour: np np_np
  practice: {is: intr np ing, also: [practise]}
  pretend: intr inf that
  react: intr pp:to
  record: np
  recover: intr np
  recover (from): pp:from
  risk: np ing np_ing
  select: np
  separate: intr np np_pp:from
  settle: intr np
  settle (down): intr particle:down
  settle (for): pp:for
  shake: intr np
  shake (hands): intr pp:with particle:hands
  shut: intr np
  shut (down): intr np particle:down
  shut (off): np particle:off
  skip (school): intr particle:school
  sort: np
  sort (out): np particle:out
  start (again): intr np raising_ing particle:again
  start (over): intr particle:over
  stop (by): [intr particle:by, pp:by]
  succeed: intr pp:in pp_ing:in
  test: np
  throw (a party): intr particle:a_party
  try: intr np inf ing
  try (again): intr np particle:again
  try (on): np particle:on
  try (out): np particle:out
  unlock: np
  use: np
  use (up): np particle:up
  work (out): intr np particle:out
  wrap: np
  make (it): intr particle:it
