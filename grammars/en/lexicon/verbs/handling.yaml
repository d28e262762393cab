# English verbs: handling.
format: 1

verbs:
  adapt: np np_pp:to
  adapt (to): intr pp:to
  adjust: np
  adjust (to): intr pp:to
  aim: intr pp:at
  aim (to): inf
  align: np
  assemble: intr np
  bend: intr np
  bend (down): intr particle:down
  bend (over): intr particle:over
  bind: np
  block: np
  brandish: np
  button: np
  button (up): np particle:up
  caress: np
  carve: np
  chain: np
  check (off): np particle:off
  chop: np
  chop (down): np particle:down
  clear: intr np
  clip: np
  clog: np
  close (again): intr np particle:again
  combine: np np_pp:with
  connect: [intr np np_pp:to, {is: np_pp:with, cost: 0.1}]
  cover (up): np particle:up
  cram: intr np
  cross (out): np particle:out
  deflate: np
  dig (up): np particle:up
  dilute: np
  dip: np
  discard: np
  disconnect: np
  dispose: pp:of
  drain: np
  drill: intr np
  dump: np
  dust: intr np
  enclose: np
  entrust: np_pp:to
  extend: intr np
  extend (to): np_pp:to
  extract: np np_pp:from
  extricate: np
  fetch: np np_np
  fiddle: pp:with
  filter: np
  flatten: np
  flip: np
  flush (the toilet): intr particle:the_toilet
  frame: np
  glue: np
  grease: np
  hammer: np
  immerse: np
  inflate: np
  jam: intr np
  label: np
  level: {is: np, cost: 1}
  line: {is: np, cost: 2}
  link: np np_pp:to
  loosen: np
  lubricate: np
  manipulate: np
  mark: np
  mend: np
  mince: np
  moisten: np
  mop: np intr
  mount: np
  nail: np
  oil: {is: np, cost: 1}
  operate: intr np
  operate (on): pp:on
  pack: intr np
  pack (up): intr np particle:up
  paste: np
  pat: np
  patch: np
  patch (up): {is: np particle:up, cost: 1}
  pet: np
  pierce: np
  pin: np
  pinch: np
  pitch: {is: np, cost: 1}
  pluck: np
  plug (in): np particle:in
  poke: np
  polish: np
  prick: np
  pump: np
  rake: np
  rearrange: np
  refill: np
  reload: np
  reopen: intr np
  retrieve: np
  rinse: np
  rock: intr np
  roll (up): np particle:up
  rotate: intr np
  rub: intr np
  saw: {is: np, cost: 2}
  scatter: intr np
  scrape: np
  scratch: intr np
  screw: np
  scrub: np
  seal: np
  sharpen: np
  shift: intr np
  shove: np
  shuffle: np
  sift: np
  slam: intr np
  snatch: np np_pp:from
  soak: intr np
  spill: intr np
  spin: intr np
  splash: intr np
  spray: np
  spread: intr np
  sprinkle: np
  squeeze: np
  stamp: np
  staple: np
  stash: np
  store: np
  straighten: np
  straighten (out): np particle:out
  strain: {is: np, cost: 1}
  stretch: intr np
  strip: intr np
  stroke: np
  stub: np
  stuff: np np_pp:with
  swing: intr np
  tangle: np
  tap: intr np
  tick: np
  tighten: np intr
  tow: np
  trim: np
  tuck (in): np particle:in
  tune: np
  twist: intr np
  unbutton: np
  uncover: np
  undo: np
  unfold: intr np
  unload: np
  unpack: intr np
  unplug: np
  unroll: np
  unscrew: np
  untangle: np
  untie: np
  unwrap: np
  wave: intr np
  wave (to): [pp:to, {is: pp:at, cost: 0.1}]
  wax: np
  weigh (down): np particle:down
  weld: np
  wet: np
  wield: np
  wind: np
  wind (up): {is: np particle:up, cost: 0.5}
  wrap (up): np particle:up
  wring: np
  zip (up): np particle:up
