# English verbs: change.
format: 1

verbs:
  appear: intr seem
  become: adj np no_passive
  begin: intr np raising raising_ing
  boil: intr
  burst: intr
  cause: np
  change: intr np
  continue: intr np raising raising_ing
  decline: intr
  decrease: intr np
  develop: intr np
  die: intr
  disappear: intr
  drown: intr np
  end: intr np
  explode: intr
  faint: intr
  finish: intr np raising_ing
  freeze: intr np
  get (become): {is: adj, cost: 1}
  grow: intr np
  grow (up): intr particle:up
  happen: intr
  happen (to): pp:to
  improve: intr np
  increase: intr np
  keep (on): raising_ing
  last: intr np no_passive
  look (seem): adj state
  lower: np
  melt: intr
  modify: np
  occur: intr
  rain: weather
  reduce: np
  remain: intr adj
  replace: np np_pp:with
  rise: intr
  seem: seem adj state
  snow: weather
  start: intr np raising raising_ing
  stay: intr adj
  stop: intr np raising_ing
  survive: intr
  take (place): intr particle:place
  tend: raising
  transform: np np_pp:into
  vanish: intr
