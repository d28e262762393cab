# English verbs: talk.
format: 1

verbs:
  abbreviate: np
  acknowledge: np that
  address: {is: np np_pp:to, cost: 1}
  advocate: np
  affirm: np that to_that
  alert: {is: np, cost: 0.5}
  alert (to): np_pp:to
  allude: pp:to
  ask (again): np particle:again
  assert: np that
  boast: [intr pp:about that pp_ing:of, {is: pp:of, cost: 0.1}]
  brag: [intr pp:about that, {is: pp:of, cost: 0.1}]
  brief: {is: np, cost: 2}
  cite: np
  clarify: np
  comment: intr pp:on
  concede: np that
  conjugate: np
  contradict: np
  converse: intr pp:with
  convey: np
  debate: intr np wh
  define: np
  depict: np
  detail: {is: np, cost: 1.5}
  dictate: np np_pp:to
  disclose: np that np_pp:to
  disprove: np
  divulge: np that
  emphasize: {is: np that, also: [emphasise]}
  enlighten: np
  enumerate: np
  evoke: np
  exaggerate: intr np
  generalize: {is: intr, also: [generalise]}
  gossip: intr
  hint: that to_that pp:at
  implore: np np_inf
  imply: np that
  inquire: {is: intr wh pp:about, also: [enquire]}
  insinuate: np that
  interpret: intr np
  invoke: np
  jot (down): np particle:down
  kid (around): intr particle:around
  misinterpret: np
  misspell: np
  narrate: np
  notify: np np_that np_pp:of
  outline: np
  paraphrase: np
  pledge: np that inf
  portray: np
  quote: np np_np
  ramble: intr
  rave: intr
  read (out): np particle:out
  recount: np
  refer: pp:to
  refer (someone to): np_pp:to
  reference: {is: np, cost: 0.5}
  refute: np
  reiterate: np
  relate: np
  remark: that
  rephrase: np
  request: np np_inf demand
  retort: intr that
  retract: np
  say (again): np np_pp:to particle:again
  solicit: np
  specify: np that wh
  spell (out): np particle:out
  state: {is: np that wh to_that, cost: 1}
  stress: np that
  sum (up): intr np particle:up
  summarize: {is: intr np, also: [summarise]}
  talk (again): intr pp:about particle:again
  transcribe: np
  underline: np
  voice: {is: np, cost: 2}
  vouch: pp:for
  vow: np that inf
