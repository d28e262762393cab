# English verbs: change.
format: 1

verbs:
  appear: intr seem adj
  begin: intr np raising raising_ing
  blow (up): intr np particle:up
  boil: intr np
  burst: intr np
  cause: np np_np np_pp:to
  cause (to): np_inf
  cease: intr np raising raising_ing
  centralize: {is: np, also: [centralise]}
  change: intr np np_pp:into
  change (clothes): intr particle:clothes
  change (the subject): intr particle:the_subject
  clear (up): intr np particle:up
  come (to an end): intr particle:to_an_end
  continue: intr np raising raising_ing
  cool (down): intr np particle:down
  cool (off): intr np particle:off
  decline: intr np
  decrease: intr np
  develop: intr np
  die: [intr pp:of, {is: pp:from, cost: 0.1}]
  die (out): intr particle:out
  disappear: intr
  downgrade: np
  drown: intr np
  end: intr np
  end (up): intr raising_ing adj particle:up
  explode: intr np
  faint: intr
  finish: intr np raising_ing
  finish (off): intr np particle:off
  finish (up): intr np particle:up
  freeze: intr np
  go (by): intr particle:by
  go (off): intr particle:off
  go (on): intr raising_ing particle:on
  grow: intr np
  happen: intr
  happen (to): pp:to
  improve: intr np
  increase: intr np
  inhibit: np
  keep (on): raising_ing
  keep (on doing): raising_ing particle:on
  last: intr np no_passive
  look (seem): adj as_if state
  lower: np
  melt: intr np
  modify: np
  occur: intr
  occur (to): pp:to
  pass (away): intr particle:away
  quit: intr np raising_ing
  rain: weather
  reduce: np np_pp:to
  remain: intr adj
  replace: np np_pp:with
  resume: intr np
  rise: intr
  run (out): intr pp:of particle:out
  seem: seem adj as_if state
  slow (down): intr np particle:down
  snow: weather
  sound: adj as_if state
  sound (like): pp:like state
  sound (ring): {is: intr, cost: 1}
  speed (up): intr np particle:up
  start: intr np raising raising_ing
  start (up): intr np particle:up
  stay: intr adj
  stay (away): intr pp:from particle:away
  stay (up): intr particle:up
  stop: intr np raising_ing np_pp_ing:from
  survive: intr np
  switch: intr np
  take (place): intr particle:place
  tend: raising
  transform: np np_pp:into
  vanish: intr
  warm (up): intr np particle:up
  wear (off): intr particle:off
  wear (out): intr np particle:out
