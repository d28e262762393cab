# English verbs: action.
format: 1

verbs:
  abandon: np
  act: intr
  add: np np_pp:to that
  apply: np np_pp:to
  apply (for): intr pp:for
  apply (to): intr pp:to
  arrange: np inf
  attempt: np inf
  avoid: np ing
  bake: intr np np_np
  bury: np
  click: intr pp:on
  close: intr np
  close (down): intr np particle:down
  collect: np
  come (by): intr particle:by
  cope: intr pp:with
  correct: np
  cover: np np_pp:with
  deal: pp:with
  dig: intr np
  divide: np np_pp:into
  do (well): intr particle:well
  download: np
  empty: np
  face: np
  fail: intr np inf
  figure (out): np that wh particle:out
  fill: intr np np_pp:with
  fill (in): np particle:in
  fill (out): np particle:out
  fill (up): np particle:up
  fold: np
  gain (weight): intr particle:weight
  gather: intr np
  give (up): [intr np ing particle:up, {is: pp:on particle:up, cost: 0.1}]
  handle: np
  install: np
  light: np
  load: np
  lock: intr np
  lock (up): np particle:up
  lose (weight): intr particle:weight
  make: np np_adj np_np let np_pp:of
  make (amends): intr particle:amends
  make (believe): intr particle:believe
  make (do): intr pp:with particle:do
  make (friends): intr pp:with particle:friends
  make (fun): pp:of particle:fun
  make (into): {is: np_pp:into, cost: 1}
  make (love): intr pp:to particle:love
  make (out): {is: np particle:out, cost: 1}
  make (progress): intr particle:progress
  make (room): intr pp:for particle:room
  make (sense): intr state particle:sense
  make (sure): intr that pp:of inf particle:sure
  make (up): intr np particle:up
  make (up for): pp:for particle:up
  make (use): pp:of particle:use
  make (way): intr pp:for particle:way
  manage (to): inf
  mix: np np_pp:with
  mix (up): np particle:up
  open: intr np
  pour: np np_np
  practice: {is: intr np ing, also: [practise]}
  pretend: intr inf that
  react: intr pp:to
  record: np
  recover: intr np
  recover (from): pp:from
  risk: np ing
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
  sort: np
  sort (out): np particle:out
  start (again): intr np raising_ing particle:again
  start (over): intr particle:over
  stop (by): intr particle:by
  succeed: intr pp:in pp_ing:in
  test: np
  try: intr np inf ing
  try (again): intr np particle:again
  try (on): np particle:on
  try (out): np particle:out
  unlock: np
  use: np
  use (up): np particle:up
  work (out): intr np particle:out
  wrap: np
