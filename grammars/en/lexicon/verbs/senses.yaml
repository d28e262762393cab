# English verbs: senses.
format: 1

verbs:
  beckon: intr np np_inf
  browse: intr np
  camouflage: np
  conceal: np np_pp:from
  contemplate: np ing
  detect: np
  differentiate: intr np
  discern: np
  display: np
  distinguish: intr np np_pp:from
  exhibit: np
  explore: intr np
  expose: np np_pp:to
  feel: intr np that adj let np_ing
  feel (at home): intr particle:at_home
  feel (sorry): pp:for state particle:sorry
  find: np that np_adj np_np wh np_ing
  gaze: intr pp:at
  glance: intr pp:at
  glare: pp:at
  glimpse: np
  grope: intr np
  hear: intr np that let wh np_ing
  hear (about): [pp:about, {is: pp:of, cost: 0.1}]
  hear (from): pp:from
  hide: intr np np_pp:from
  hide (from): pp:from
  highlight: np
  inspect: np
  listen: intr pp:to
  locate: np
  look: [intr, {is: wh, cost: 0.5}]
  look (alike): intr state particle:alike
  look (around): intr particle:around
  look (at): pp:at
  look (away): intr particle:away
  look (back): intr particle:back
  look (down): intr pp:at particle:down
  look (down on): pp:on particle:down
  look (for): pp:for
  look (forward): pp:to pp_ing:to state particle:forward
  look (into): pp:into
  look (out): intr pp:for particle:out
  look (over): np particle:over
  look (through): {is: pp:through, cost: 1}
  look (up): np particle:up
  look (up eyes): intr pp:at particle:up
  look (up to): pp:to particle:up
  lurk: intr
  mask: {is: np, cost: 1}
  monitor: np
  observe: np that wh np_ing let
  oversee: np
  peek: intr pp:at
  peep: intr pp:at
  perceive: np that
  picture: {is: np, cost: 2}
  probe: np
  proofread: np
  prowl: intr
  pry: intr
  rediscover: np
  reread: np
  ring: intr np
  rummage: intr
  scan: np
  scrutinize: {is: np, also: [scrutinise]}
  search: intr np
  search (for): pp:for
  see: intr np that wh let np_ing
  see (again): np particle:again
  see (off): np particle:off split
  see (to): pp:to
  seek: np inf
  sense: np that wh
  shine: intr
  show: np np_np np_pp:to that wh np_wh np_that intr
  show (around): np particle:around
  show (off): intr particle:off np
  signal: intr np
  skim: np
  smell: intr np np_ing
  smell (bad): intr state particle:bad
  smell (good): intr state particle:good
  smell (of): [pp:of state, {is: pp:like state, cost: 0.1}]
  snoop: intr
  spot: np
  spy: intr pp:on
  stalk: np
  stare: intr pp:at
  supervise: np
  taste: np intr
  taste (bad): intr state particle:bad
  taste (good): intr state particle:good
  taste (like): [pp:like state, {is: pp:of state, cost: 0.1}]
  taste (seem): adj state
  touch: intr np
  track: np
  track (down): np particle:down
  unmask: np
  unveil: np
  view: np
  visualize: {is: np, also: [visualise]}
  watch: intr np let np_ing
  watch (out): intr pp:for particle:out
  watch (over): pp:over
  witness: np
