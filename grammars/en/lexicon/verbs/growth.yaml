# English verbs: growth.
format: 1

verbs:
  absorb: np
  accelerate: intr np
  accumulate: intr np
  add (up): intr np particle:up
  advance: intr np
  affect: np
  age: {is: intr, cost: 1}
  aggravate: np
  alleviate: np
  alter: np
  alternate: intr np
  amass: np
  amplify: np
  arise: intr
  assimilate: np
  balance: np
  blacken: np
  bleach: np
  blend: intr np
  boost: np
  brighten: intr np
  broaden: intr np
  calm: {is: np, cost: 1}
  chill: intr np
  coincide: intr pp:with
  commence: intr np
  complicate: np
  compress: np
  conclude: intr np that
  condense: np
  consolidate: np
  convert: [intr np np_pp:to, {is: np_pp:into, cost: 0.1}]
  cool: {is: intr np, cost: 0.5}
  darken: intr np
  deepen: np
  degenerate: intr
  deplete: np
  derive: pp:from np_pp:from
  differ: intr pp:from state
  diminish: intr np
  dissolve: intr np
  diversify: np
  double: intr np
  ease: np
  elapse: intr
  embellish: np
  emerge: intr
  enhance: np
  enlarge: np
  enrich: np
  evaporate: intr
  evolve: intr
  exhaust: np
  expand: intr np
  expire: intr
  fade: intr
  fade (away): intr particle:away
  flourish: intr
  fluctuate: intr
  foster: np
  further: {is: np, cost: 1}
  halt: intr np
  harden: intr np
  heat: intr np
  heat (up): intr np particle:up
  incorporate: np
  induce: np np_inf
  influence: np
  integrate: intr np
  integrate (into): np_pp:into
  intensify: intr np
  isolate: np
  lengthen: intr np
  lessen: intr np
  lighten: np
  limit: np np_pp:to
  linger: intr
  mature: {is: intr, cost: 1}
  maximize: {is: np, also: [maximise]}
  merge: intr np
  merge (with): pp:with
  minimize: {is: np, also: [minimise]}
  modernize: {is: np, also: [modernise]}
  multiply: intr np np_pp:by
  narrow: np
  narrow (down): {is: np particle:down, cost: 1}
  neutralize: {is: np, also: [neutralise]}
  normalize: {is: np, also: [normalise]}
  optimize: {is: np, also: [optimise]}
  originate: intr
  pause: intr
  plummet: intr
  prevail: intr
  progress: intr
  prolong: np
  prosper: intr
  provoke: np
  purify: np
  rack (up): np particle:up
  raise (to): {is: np_pp:to, cost: 1}
  ramp (up): np particle:up
  reappear: intr
  recur: intr
  reform: np intr
  refresh: np
  regain: np
  reinforce: np
  renew: np
  restart: intr np
  restrict: np
  result: pp:from
  result (in): pp:in
  resurrect: intr np
  reunite: np
  reverse: np
  revive: intr np
  revolutionize: {is: np, also: [revolutionise]}
  ripen: intr
  shorten: intr np
  shrink: intr np
  simplify: np
  skyrocket: intr
  slow: {is: intr np, cost: 1}
  soar: intr
  soften: intr np
  stabilize: {is: intr np, also: [stabilise]}
  stagnate: intr
  stem: pp:from
  stimulate: np
  strengthen: np intr
  subside: intr
  subtract: np np_pp:from
  suspend: np
  swell: intr
  terminate: np
  thaw: intr np
  thicken: intr np
  thrive: intr
  trigger: np
  triple: intr np
  unify: np
  unite: intr np
  update: np
  upgrade: np
  vary: intr np
  warm: {is: intr np, cost: 0.5}
  whiten: np
  widen: intr np
  worsen: intr np
