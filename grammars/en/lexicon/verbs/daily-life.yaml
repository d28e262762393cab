# English verbs: daily life.
format: 1

verbs:
  bark: intr
  bask: intr
  bite: intr np
  bleed: intr
  breathe: intr np
  brood: intr np
  brush: np
  clean: intr np
  clean (out): np particle:out
  clean (up): intr np particle:up
  cook: intr np np_np
  cough: intr
  cure: np np_pp:of
  dance: intr np
  dine: intr
  draw: intr np np_np
  dress: intr np
  dress (up): intr particle:up
  drink: intr np
  drink (up): intr np particle:up
  dry: intr np
  dry (off): intr np particle:off
  dry (up): intr particle:up
  eat: intr np
  eat (breakfast): intr particle:breakfast
  eat (dinner): intr particle:dinner
  eat (lunch): intr particle:lunch
  eat (out): intr particle:out
  eat (up): np particle:up
  fall (asleep): intr particle:asleep
  fall (back asleep): intr particle:back_asleep
  feed: np np_np np_pp:to
  feed (on): intr pp:on
  fish: intr np
  go (back to sleep): intr particle:back_to_sleep
  have (breakfast): intr particle:breakfast
  have (dinner): intr particle:dinner
  have (lunch): intr particle:lunch
  have (supper): intr particle:supper
  heal: intr np
  hunt: intr np
  iron: intr np
  lace: np
  lace (up): {is: np particle:up, cost: 1}
  live: intr np
  live (in): {is: pp:in, cost: 2}
  live (on): {is: pp:on, cost: 1}
  lounge: {is: intr, cost: 1}
  paint: intr np
  plant: np
  play: intr np
  prepare: intr np inf np_np
  prepare (for): pp:for
  put (away): np particle:away
  put (on): np particle:on
  put (to bed): np particle:to_bed
  redecorate: np
  rest: intr np
  sew: intr np
  shave: intr np
  sing: intr np np_np
  sleep: intr
  sleep (in): intr particle:in
  sleep (late): intr particle:late
  smoke: intr np
  sneeze: intr
  snooze: intr
  snore: intr
  swallow: intr np
  sweep: intr np
  take (off): intr np particle:off
  tidy: np
  tidy (up): intr np particle:up
  wait: intr inf
  wait (for): pp:for pp_inf:for
  wait (on): {is: pp:on, cost: 1}
  wake: intr np
  wake (up): intr np particle:up
  wash: intr np
  wash (away): np particle:away
  wash (the dishes): intr particle:the_dishes
  wash (up): intr particle:up
  water: {is: np intr, cost: 1}
  wear: np
  wipe: np
  wipe (off): np particle:off
  wipe (out): np particle:out
  wipe (up): np particle:up
