# English market reports: verbs.
format: 1

actions:
  increase: change
  rise: change
  go up: {is: change, also: [move up, move higher]}
  fall: change
  decline: change
  decrease: change
  drop: change
  go down: {is: change, also: [move down, move lower, come down]}
  climb: change
  advance: change
  gain: change
  grow: change
  expand: change
  jump: {is: change, also: [surge, soar]}
  rally: change
  rebound: change
  recover: change
  strengthen: {is: change, also: [firm]}
  improve: change
  weaken: {is: change, also: [soften]}
  ease: change
  slip: {is: change, also: [slide]}
  dip: {is: change, also: [retreat]}
  lose (ground): change
  plunge: {is: change, also: [tumble, plummet, slump]}
  shrink: {is: change, also: [contract]}
  tighten: change
  narrow: change
  widen: change
  slow: change
  accelerate: {is: change, also: [pick up]}
  deteriorate: {is: change, also: [worsen]}
  double: change
  change: change
  shift: change
  edge up: {is: change, also: [edge higher, inch up]}
  edge down: {is: change, also: [edge lower, inch down]}
  trend higher: {is: change, also: [trend up, trend upward]}
  trend lower: {is: change, also: [trend down, trend downward]}
  stand: level
  range: {is: level, also: [vary]}
  fluctuate: level
  peak: level
  bottom out: {is: level, also: [bottom]}
  stabilize: {is: level, also: [level off]}
  occur: level
  persist: level
  continue (going on): level
  begin (going on): {is: level, also: [start]}
  resume: level
  progress: level
  lag: level
  return: level
  arrive: level
  develop: level
  dominate: level
  come: level
  hover: level
  sell: level takes:nothing|state
  trade: level takes:nothing|state
  close: {is: level takes:nothing|state, also: [settle]}
  open: level takes:nothing|state
  end: {is: level takes:nothing|state, also: [finish]}
  remain: {is: level takes:nothing|state, also: [stay, hold]}
  become: {is: level takes:state, also: [turn]}
  look: {is: level takes:state, also: [appear, seem]}
  raise: takes:object change
  lower: takes:object change
  reduce: {is: takes:object change, also: [cut]}
  trim: takes:object change
  increase (something): {is: takes:object change, cost: 0.05}
  expand (something): takes:object change
  decrease (something): takes:object change
  increase (a forecast): change takes:revised
  boost: {is: takes:object change, also: [lift]}
  revise: takes:object change
  adjust: takes:object change
  change (something): takes:object change
  revise up:
    is: takes:object change
    also: [revise upward, revise higher, adjust upward, adjust higher]
  revise down:
    is: takes:object change
    also: [revise downward, revise lower, adjust downward, adjust lower]
  narrow (something): takes:object change
  tighten (something): takes:object change
  widen (something): takes:object change
  improve (something): takes:object change
  exceed: {is: takes:object change, also: [surpass, top]}
  outpace: takes:object change
  reach: {is: takes:object level, also: [hit]}
  total: takes:object level new
  average: takes:object level new
  amount to: {is: takes:object level new, also: [come to, come in at]}
  bring: {is: takes:object level, also: [push, take (to a level)]}
  put: {is: takes:object level, also: [place, peg]}
  set: takes:object level new
  estimate: takes:object level
  value: takes:object level
  price: takes:object level
  quote: takes:object level
  leave: takes:object level
  project: takes:object level new
  forecast: takes:object level new
  expect: {is: takes:object level new, also: [anticipate]}
  sell (something): takes:object level new
  buy: {is: takes:object level new, also: [purchase]}
  trade (something): takes:object level new
  offer: takes:object level new
  pay: takes:object level
  fetch: takes:object level new
  weigh: takes:object level
  rate: takes:object level
  report: takes:object level new
  record: {is: takes:object level new, also: [post, register]}
  keep: {is: takes:object level, also: [maintain]}
  offset: takes:object
  support: {is: takes:object, also: [underpin]}
  pressure: {is: takes:object, also: [weigh on]}
  pressure (down): takes:revised
  limit: {is: takes:object, also: [cap, constrain]}
  curb: {is: takes:object, also: [dampen, restrain]}
  slow (something): takes:object
  delay: takes:object
  affect: {is: takes:object, also: [impact]}
  hurt: {is: takes:object, also: [damage]}
  hamper: {is: takes:object, also: [hinder]}
  favor: {is: takes:object, also: [favour, benefit, aid]}
  encourage: {is: takes:object, also: [spur]}
  drive: takes:object
  lead: takes:object
  follow: {is: takes:object, also: [track]}
  reflect: takes:object
  match: {is: takes:object, also: [equal]}
  cause: takes:object new
  result in: {is: takes:object new, also: [lead to]}
  translate into: takes:object new
  account for: {is: takes:object new, also: [represent, make up]}
  contribute to: takes:object
  add to: takes:object
  depend on: takes:object
  benefit from: takes:object
  result from: {is: takes:object, also: [stem from]}
  meet: {is: takes:object, also: [satisfy]}
  respond to: {is: takes:object, also: [react to]}
  face: takes:object new
  compete with: takes:object
  approach: {is: takes:object, also: [near]}
  be for: {is: takes:object new, also: [call for, point to]}
  show: takes:object new
  indicate: {is: takes:object new, also: [suggest, signal]}
  include: takes:object new
  exclude: takes:object
  provide: takes:object new
  create: takes:object new
  have: {is: takes:object new, cost: 0.5}
  experience: takes:object new
  see: {is: takes:object new, cost: 1.2}
  note: {is: takes:object new, also: [observe]}
  make: takes:object new
  find: takes:object new
  receive: takes:object new
  require: {is: takes:object new, also: [need]}
  assume: takes:object new
  confirm: takes:object
  announce: takes:object new
  release: {is: takes:object, also: [publish]}
  update: takes:object
  incorporate: takes:object
  add: takes:object new
  remove: takes:object
  replace: {is: takes:object, also: [displace]}
  lose: takes:object
  erase: takes:object
  extend: takes:object
  impose: takes:object new
  ban: takes:object
  suspend: takes:object
  produce: takes:object new
  grow (something): takes:object new
  harvest: takes:object
  plant: {is: takes:object new, also: [seed, sow]}
  export: takes:object new
  import: takes:object new
  ship: takes:object new
  deliver: takes:object new
  store: takes:object
  crush: takes:object
  process: takes:object
  use: takes:object
  consume: takes:object
  feed: takes:object
  slaughter: takes:object
  market: takes:object
  grade: takes:object
  inspect: takes:object
  cull: takes:object
  retain: takes:object
  hold (something): takes:object
  complete: takes:object
  rebuild: takes:object
  draw down: {is: takes:object, also: [deplete]}
  attract: takes:object new
  watch: {is: takes:object, also: [monitor]}
  await: takes:object
  push (somewhere): {is: takes:pushed, also: [send, drive, pull]}
  continue: takes:event marked:to
  begin: {is: takes:event marked:to, also: [start]}
  help: takes:event marked:to
  help (do): takes:event
  tend: takes:event marked:to
  intend: {is: takes:event marked:to, also: [plan]}
  appear (to): {is: takes:event marked:to, also: [seem]}
  expect (to do): takes:event marked:to
  expect (to): takes:forecast
  project (to): takes:forecast
  forecast (to): takes:forecast
  anticipate (to): {is: takes:forecast, also: [see, set, poise]}
  encourage (someone): {is: takes:urged marked:to, also: [prompt, lead]}
  force: takes:urged marked:to
  allow: {is: takes:urged marked:to, also: [enable]}
  say: takes:clause
  report (that): takes:clause
  indicate (that): {is: takes:clause, also: [suggest, show]}
  estimate (that): takes:clause
  note (that): takes:clause
  expect (that): takes:clause
  assume (that): takes:clause
  announce (that): takes:clause
  mean: takes:clause
  appreciate: change
  depreciate: change
  moderate: change
  build: {is: change, also: [accumulate]}
  fall back: {is: change, also: [pull back, back off]}
  carry forward: {is: level, also: [carry over]}
  go back: level
  run: level takes:nothing|state
  counterbalance: level
  prevail: level
  emerge: level
  expire: level
  close (down): {is: level, also: [shut down]}
  reopen: level
  schedule: takes:object
  present: takes:object new
  enter: takes:object
  cover: takes:object
  fill: takes:object
  absorb: takes:object
  disrupt: takes:object
  threaten: takes:object
  strengthen (something): takes:object
  weaken (something): takes:object
  ease (something): takes:object
  trigger: {is: takes:object new, also: [spark]}
  seek: takes:object new
  prefer: takes:object
  book: takes:object new
  contract (something): takes:object
  wean: takes:object
  finish (something): takes:object
  abandon: takes:object
  cancel: takes:object
  lift (a ban): takes:object
  leave (in a state): takes:left
  keep (in a state): {is: takes:left, also: [hold]}
