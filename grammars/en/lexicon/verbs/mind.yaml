# English verbs: mind.
format: 1

verbs:
  agree: intr pp:with that pp:on state
  assume: np that state
  believe: intr np that believe state
  believe (in): pp:in state
  calculate: np
  check: intr np that wh
  check (in): intr particle:in
  check (out): intr np particle:out
  choose: intr np inf wh pp:between
  compare: np np_pp:with np_pp:to
  concentrate: intr pp:on pp_ing:on
  consider: np that believe ing np_adj np_pp:as wh np_name
  count: intr np
  count (on): pp:on pp_ing:on
  decide: intr np that inf wh pp:on
  depend (on): {is: pp:on, cost: 1}
  desire: np inf state
  disagree: intr pp:with state
  discover: np that wh
  doubt: intr np that wh state
  dream: intr np pp:of pp:about that pp_ing:of pp_ing:about
  examine: np
  expect: np inf that want state
  feel (like): np ing particle:like state
  find (out): intr np that wh pp:about particle:out
  focus: intr pp:on
  foresee: np that
  forget: intr np that wh inf pp:about ing
  guess: intr np that wh
  hesitate: intr inf
  hope: intr that inf state
  hope (for): pp:for state
  ignore: np
  imagine: intr np that wh ing np_ing
  intend: inf state
  invent: np
  judge: intr np np_adj
  keep (from): np_pp_ing:from
  know: intr np that wh state
  know (about): pp:about pp:of state
  know (how): inf particle:how state
  learn: intr np that inf wh pp:about
  learn (how): inf particle:how
  mean: np that inf state no_passive
  measure: np
  mind: intr np ing state no_passive
  misunderstand: intr np
  need: np inf want state no_passive
  nickname: np np_name
  notice: intr np that wh np_ing
  pay (attention): intr pp:to particle:attention
  plan: intr np inf that pp_ing:on
  predict: np that
  prove: np that np_pp:to
  prove (be): adj seem
  realize: {is: intr np that wh, also: [realise]}
  recall: np that wh ing
  recognize: {is: np that, also: [recognise]}
  rely: pp:on
  remember: intr np that wh ing
  remember (to): inf
  solve: np
  study: intr np
  suppose: intr that state
  suspect: np that np_pp:of np_pp_ing:of
  take (time): it_np
  talk (into): np_pp_ing:into
  talk (out): np_pp_ing:of particle:out
  teach: intr np np_np np_pp:to np_inf np_that np_wh
  tell (about): for_np:about
  think: intr np that wh
  think (about): pp:about pp:of pp_ing:about pp_ing:of
  think (of): np_pp:of np_pp:about
  think (over): np particle:over
  understand: intr np that wh state
  verify: np that
  want: intr np inf want state no_passive
  wish: np inf np_np that want state
  wish (for): pp:for state
  wonder: intr wh pp:about
