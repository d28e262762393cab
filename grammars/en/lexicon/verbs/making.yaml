# English verbs: making.
format: 1

verbs:
  abstain: intr pp:from pp_ing:from
  accomplish: np
  achieve: np
  adorn: np
  anticipate: np that intr
  attain: np
  await: np
  badger: np
  base: np_pp:on
  build: np
  color: {is: np, also: [colour], cost: 1}
  compile: np
  complete: np
  compose: np
  conceive: intr np
  concoct: np
  condition: {is: np, cost: 2}
  conserve: np
  construct: np
  coordinate: np
  copy: np
  create: np
  cringe: intr
  decorate: np np_pp:with
  defuse: np
  delay: intr np ing
  design: np
  destine: np_pp:for
  devise: np
  disorient: np
  draft: np
  draw (up): np particle:up
  duplicate: np
  dye: np
  edit: np
  elaborate: intr np
  embroider: np
  enable: np np_inf
  endow: np_pp:with
  engrave: np
  ensue: intr
  ensure: np that
  equip: np np_pp:with
  erect: np
  establish: np that
  exceed: np
  excel: intr
  experiment: intr np
  exploit: np
  facilitate: np
  fake: np
  feign: np
  finalize: {is: np, also: [finalise]}
  fix: np np_np
  forge: np
  form: intr np
  formulate: np
  found: {is: np, cost: 2}
  fulfill: {is: np, also: [fulfil]}
  furnish: np
  generate: np
  give (again): np np_np particle:again
  ground: {is: np, cost: 2}
  guarantee: np that np_that np_np
  illustrate: np
  imitate: np
  implement: np
  impoverish: np
  improvise: intr np
  incur: np
  initiate: np
  innovate: intr
  knit: intr np np_np
  launch: np
  maintain: np that
  manufacture: np
  master: np
  mess (with): pp:with
  mimic: np
  model: {is: np, cost: 1}
  mold: {is: np, also: [mould], cost: 1}
  neglect: np inf
  omit: np inf
  opt: pp:for
  outdo: np
  overcome: np
  overdo: np
  overlook: np
  pave: np
  perfect: {is: np, cost: 2}
  perform: intr np
  persevere: intr
  persist: intr pp:in pp_ing:in
  photocopy: np
  pinpoint: np
  preserve: np
  proceed: intr pp:with
  process: np
  procrastinate: intr
  produce: np
  purge: np
  reassess: np
  rebuild: np
  reconstruct: np
  recreate: np
  recycle: intr np
  redo: np
  reestablish: {is: np, also: [re-establish]}
  refine: np
  refrain: intr pp:from pp_ing:from
  relearn: np
  relive: intr np
  renovate: np
  repaint: np
  repair: np
  reproduce: intr np
  reschedule: np intr
  resort: pp:to
  restore: np
  retain: np
  reuse: np
  review: np
  revise: np
  rewrite: np
  schedule: np
  sculpt: np
  shape: np
  simulate: np
  sketch: np
  skip: intr np
  specialize: {is: intr pp:in, also: [specialise]}
  sport: {is: np, cost: 2}
  stone: {is: np, cost: 2}
  strive: inf
  struggle: intr inf pp:with
  substitute: np np_pp:for
  succeed (someone): {is: np, cost: 1}
  surpass: np
  sustain: np
  tackle: np
  tinker: intr np
  trace: np
  undertake: np inf
  utilize: {is: np, also: [utilise]}
  venture: intr
  volunteer: intr inf
  weave: np
  yellow: {is: intr, cost: 2}
