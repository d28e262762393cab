# English verbs: mind.
format: 1

verbs:
  agree: intr pp:with that state
  agree (on): [pp:on, {is: pp:about, cost: 0.1}]
  assume: np that state
  believe: intr np that believe state so
  believe (in): pp:in state
  bring (someone to): {is: np_inf, cost: 1}
  calculate: np intr that wh
  check: intr np that wh
  check (in): intr particle:in
  check (out): intr np particle:out
  check (something for): for_np:for
  choose: intr np inf wh np_np
  compare: [np np_pp:with, {is: np_pp:to, cost: 0.1}]
  concentrate: intr pp:on pp_ing:on
  consider: [np that believe ing np_adj np_name wh, {is: np_pp:as, generating cost: 1}]
  count: intr np
  count (on): pp:on pp_ing:on
  decide: intr np that inf wh
  depend (on): {is: pp:on pp_inf:on, cost: 1}
  desire: np inf state
  disagree: intr pp:with state
  discover: np that wh
  doubt: intr np that state wh
  dream: [intr that pp_ing:of pp_ing:about pp:of, {is: np pp:about, cost: 0.1}]
  escape (avoid): np ing
  examine: np wh
  expect: np inf that want state so
  feel (like): np ing that particle:like state
  find (out): [intr np that wh particle:out, {is: pp:about particle:out, cost: 0.1}]
  focus: intr pp:on
  foresee: np that wh
  forget: intr np that wh inf ing
  get (a hold): pp:of particle:a_hold
  go (back up): [intr particle:back_up, pp:up particle:back]
  guess: intr np that wh so
  hesitate: [intr inf pp:between, {is: pp:about, generating cost: 2}]
  hope: intr that inf state so
  hope (for): pp:for state
  identify (with): pp:with
  ignore: np
  imagine: intr np that wh ing np_ing
  intend: inf state
  invent: np
  judge: intr np np_adj
  keep (from): np_pp_ing:from
  know: intr np that wh state believe
  know (about): [pp:about state, {is: pp:of state, cost: 0.1}]
  know (how): inf particle:how state
  learn: [intr np that inf wh, {is: pp:about, cost: 0.1}]
  learn (how): inf particle:how
  mean: np that inf state no_passive
  measure: np intr
  meet (up with): pp:with particle:up
  mind: intr np ing state no_passive np_ing
  misunderstand: intr np
  need: np inf want state no_passive np_ing
  nickname: np np_name
  notice: intr np that wh np_ing let
  pay (attention): intr pp:to particle:attention
  plan: intr np inf that pp_ing:on wh
  predict: np that wh
  prove: np that np_pp:to to_that wh
  prove (be): adj seem
  realize: {is: intr np that wh, also: [realise]}
  recall: np that wh ing intr
  recognize: {is: np that, also: [recognise]}
  reflect (on): pp:on
  rely: [pp:on, {is: pp:upon, cost: 0.1}]
  remember: intr np that wh ing np_ing
  remember (to): inf
  solve: np
  study: intr np
  suppose: intr that state so
  suspect: np that np_pp:of np_pp_ing:of
  talk (into): np_pp_ing:into
  talk (out): [np_pp_ing:of particle:out, {is: np_pp:of particle:out split}]
  teach: intr np np_np np_pp:to np_inf np_that np_wh
  tell (about): for_np:about
  think: intr np that so
  think (about): [pp:about, {is: pp:of, cost: 0.1}]
  think (of): [np_pp:of, {is: np_pp:about, cost: 0.1}]
  think (over): np particle:over split
  understand: intr np that wh state
  verify: np that
  want: intr np inf want state no_passive np_ing
  wish: np inf np_np that want state irrealis
  wish (for): pp:for state
  wonder: intr wh pp:about
  have (no idea): wh that particle:no_idea state
  have (any idea): wh that particle:any_idea state
