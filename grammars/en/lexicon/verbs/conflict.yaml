# English verbs: conflict.
format: 1

verbs:
  abdicate: intr
  abide: pp:by
  ambush: np
  appease: np
  arm: {is: np, cost: 1.5}
  avenge: np
  avert: np
  back: {is: np, cost: 2}
  banish: np np_pp:from
  battle: intr np
  besiege: np
  bicker: intr pp:with
  bug: np
  bully: np
  campaign: {is: intr, cost: 1}
  capture: np
  challenge: np np_inf
  clash: intr
  colonize: {is: np, also: [colonise]}
  combat: {is: intr np, cost: 1}
  command: intr np np_inf
  compel: np np_inf
  comply: [intr pp:with, {is: pp:to, cost: 0.1}]
  conform: [intr pp:with, {is: pp:to, cost: 0.1}]
  confront: np
  conquer: np
  conspire: intr np
  contest: np
  corner: {is: np, cost: 2}
  defeat: np
  defy: np
  demonstrate: intr np that wh
  deploy: np
  deport: np
  deter: np np_pp_ing:from
  disarm: np
  discriminate: intr pp:against
  disobey: intr np
  dispute: np
  dissuade: np np_pp_ing:from
  dominate: intr np
  encircle: np
  enlist: intr np
  enslave: np
  evict: np
  exclude: np np_pp:from
  exile: np
  expel: np np_pp:from
  free: {is: np np_pp:from, cost: 1}
  govern: intr np
  guard: np
  harass: np
  hassle: np
  impose: np np_pp:on
  infiltrate: np
  instigate: np
  intercept: np
  interfere: [intr pp:with, {is: pp:in, cost: 0.1}]
  intervene: intr
  intimidate: np
  invade: np
  liberate: np
  meddle: intr pp:in
  mobilize: {is: np, also: [mobilise]}
  nag: np
  object: intr pp:to that
  oblige: np np_inf
  oppose: np
  oppress: np
  outnumber: np state
  overpower: np
  overthrow: np
  pacify: np
  patrol: intr
  persecute: np
  pester: np
  pit (against): np_pp:against
  plot: intr np
  pressure: {is: np np_inf, cost: 1}
  protest: intr pp:against that np
  push (away): np particle:away
  push (back): np particle:back
  quarrel: intr pp:with
  rally: intr np
  rebel: intr pp:against
  reconcile: intr np
  reelect: {is: np, also: [re-elect]}
  reign: intr pp:over
  repel: np
  repulse: np
  rescue: np np_pp:from
  restrain: np
  retaliate: intr
  revolt: intr np
  rule: {is: intr np, cost: 0.5}
  rule (out): np particle:out
  secure: {is: np, cost: 0.5}
  shield: np np_pp:from
  shun: np
  side: {is: pp:with, cost: 2}
  squabble: intr pp:with
  subdue: np
  succumb: intr pp:to
  surrender: intr pp:to
  terrorize: {is: np, also: [terrorise]}
  usurp: np
  vanquish: np
  withstand: np
