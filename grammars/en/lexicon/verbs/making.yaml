# English verbs: making.
format: 1

verbs:
  abstain: intr pp:from pp_ing:from
  accomplish: np
  achieve: np
  adorn: np
  anticipate: np that
  attain: np
  await: np
  base: np_pp:on
  build: np
  color: {is: np, also: [colour], cost: 1}
  compile: np
  complete: np
  compose: np
  conceive: intr np
  conserve: np
  construct: np
  coordinate: np
  copy: np
  create: np
  decorate: np np_pp:with
  delay: intr np ing
  design: np
  devise: np
  draft: np
  draw (up): np particle:up
  duplicate: np
  dye: np
  edit: np
  elaborate: intr np
  embroider: np
  enable: np np_inf
  engrave: np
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
  fix: np
  forge: np
  form: intr np
  formulate: np
  found: {is: np, cost: 2}
  fulfill: {is: np, also: [fulfil]}
  furnish: np
  generate: np
  guarantee: np that np_that np_np
  illustrate: np
  imitate: np
  implement: np
  improvise: intr np
  initiate: np
  innovate: intr
  knit: intr np np_np
  launch: np
  maintain: np that
  manufacture: np
  master: np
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
  preserve: np
  proceed: intr pp:with
  process: np
  procrastinate: intr
  produce: np
  rebuild: np
  reconstruct: np
  recreate: np
  recycle: intr np
  redo: np
  refine: np
  refrain: intr pp:from pp_ing:from
  renovate: np
  repaint: np
  repair: np
  reproduce: intr np
  reschedule: np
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
  strive: inf
  struggle: intr inf
  substitute: np np_pp:for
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
