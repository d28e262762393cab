# English verbs: nature.
format: 1

verbs:
  air: {is: np, cost: 2}
  blaze: intr
  bloom: intr
  blossom: intr
  breed: intr np
  cultivate: np
  dazzle: np
  domesticate: np
  drench: np
  drip: intr
  drizzle: weather
  emit: np
  erupt: intr
  farm: {is: np, cost: 2}
  fertilize: {is: np, also: [fertilise]}
  flash: intr
  flicker: intr
  flood: np intr
  flower: intr
  gallop: intr
  garden: {is: intr, cost: 2}
  germinate: intr
  give (off): np particle:off
  gleam: intr
  glisten: intr
  glitter: intr
  glow: intr
  graze: intr np
  gush: intr
  hail: {is: weather, cost: 0.5}
  harvest: intr np
  hatch: intr
  haunt: np
  hibernate: intr
  illuminate: intr np
  infest: np
  inhabit: np
  irrigate: np
  light (up): intr np particle:up
  mate: {is: intr, cost: 1}
  migrate: intr
  milk: {is: np, cost: 2}
  mow: np
  nest: {is: intr, cost: 1}
  orbit: intr np
  peck: intr np
  perch: intr
  plow: {is: intr np, also: [plough]}
  populate: np
  prune: np
  radiate: intr
  reap: intr np
  reek: intr pp:of state
  reflect: intr np
  revolve: intr
  saddle: {is: np, cost: 1}
  shear: np
  shelter: np
  sow: np
  sparkle: intr
  sprout: intr
  spurt: intr
  stink: intr pp:of state
  swarm: intr
  tame: np
  thunder: {is: weather, cost: 1}
  trap: np
  trickle: intr
  trot: intr
  twinkle: intr
  uproot: np
  ventilate: np
  vibrate: intr
  wag: np
  weed: {is: intr np, cost: 1.5}
  wilt: intr
  wither: intr
