# English verbs: daily life.
format: 1

verbs:
  bark: intr
  bite: intr np
  bleed: intr
  breathe: intr np
  brood: intr np
  brush: np
  clean: intr np
  cook: intr np
  cough: intr
  cure: np
  dance: intr
  dine: intr
  draw: intr np
  dress: intr np
  drink: intr np
  dry: intr np
  eat: intr np
  fall (asleep): intr particle:asleep
  feed: np
  fish: intr
  have (dinner): intr particle:dinner
  have (lunch): intr particle:lunch
  heal: intr np
  hunt: intr np
  iron: np
  live: intr
  live (in): {is: pp:in, cost: 2}
  paint: intr np
  plant: np
  play: intr np
  prepare: intr np
  put (away): np particle:away
  put (on): np particle:on
  rest: intr
  sew: intr np
  shave: intr np
  sing: intr np
  sleep: intr
  smoke: intr np
  sneeze: intr
  snore: intr
  swallow: np
  sweep: np
  take (off): intr np particle:off
  tidy: np
  wait: intr
  wait (for): pp:for
  wake: intr np
  wake (up): intr np particle:up
  wash: intr np
  water: {is: np, cost: 1}
  wear: np
  wipe: np
