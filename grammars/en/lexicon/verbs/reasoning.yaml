# English verbs: reasoning.
format: 1

verbs:
  accustom: np_pp:to
  analyze: {is: np, also: [analyse]}
  ascertain: np that wh
  ascribe: np_pp:to
  aspire: pp:to inf state
  assess: np
  attribute: np_pp:to
  beware: intr pp:of
  cherish: np state
  comprehend: np wh
  confuse: np np_pp:with
  contrast: intr pp:with
  covet: np
  deduce: np that np_pp:from
  deem: np_adj that
  deliberate: {is: intr, cost: 1}
  determine: np that wh
  disregard: np
  distrust: np state
  double-check: intr np that
  dwell (on): pp:on
  equate: np_pp:with
  err: intr
  estimate: np that
  evaluate: np
  fancy: {is: np ing state, cost: 1}
  fantasize: {is: intr, also: [fantasise]}
  figure: {is: that, cost: 0.5}
  forecast: np that
  foretell: np
  heed: np
  identify: np
  infer: np that np_pp:from
  long: {is: pp:for inf state, cost: 1.5}
  miscalculate: intr
  misjudge: np
  mistake: {is: np_pp:for, cost: 0.5}
  mistrust: np state
  mull (over): intr np particle:over
  obsess: np
  overestimate: np
  overrate: np
  ponder: intr np
  preoccupy: np
  presume: that
  prioritize: {is: np, also: [prioritise]}
  quantify: np
  reason: {is: intr pp:with, cost: 1.5}
  reckon: that state
  recollect: np that
  reconsider: intr np
  regard: np_pp:as
  research: {is: intr np, cost: 1}
  resolve: np inf
  rest (on): {is: pp:on state, cost: 1.5}
  rethink: intr np
  theorize: {is: intr, also: [theorise]}
  think (back): pp:to particle:back
  think (twice): intr particle:twice
  think (up): np particle:up
  treasure: np state
  underestimate: np
  value: {is: np state, cost: 1}
  yearn: pp:for inf state
