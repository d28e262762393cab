# English verbs: mind.
format: 1

verbs:
  agree: intr pp:with state
  assume: that state
  believe: intr np that believe state
  believe (in): pp:in state
  calculate: np
  check: intr np that wh
  choose: intr np inf
  compare: np np_pp:with np_pp:to
  concentrate: intr pp:on
  consider: np that believe
  count: intr np
  count (on): pp:on
  decide: intr that inf wh
  desire: np inf state
  discover: np that wh
  doubt: np that state
  dream: intr pp:of pp:about that
  examine: np
  expect: np inf
  feel (like): ing particle:like state
  find (out): np that wh particle:out
  foresee: np that
  forget: intr np that wh inf
  guess: intr np that wh
  hesitate: intr inf
  hope: intr that inf state
  ignore: np
  imagine: np that wh
  intend: inf state
  invent: np
  judge: np
  know: intr np that wh state
  know (how): inf particle:how state
  learn: intr np that inf wh
  mean: np that state no_passive
  measure: np
  need: np inf state no_passive
  notice: np that
  pay (attention): intr pp:to particle:attention
  plan: np inf
  predict: np that
  prove: np that
  realize: {is: np that wh, also: [realise]}
  recognize: {is: np, also: [recognise]}
  rely: pp:on
  remember: intr np that wh
  solve: np
  study: intr np
  suppose: that state
  suspect: np that
  teach: intr np np_np np_pp:to np_inf
  think: intr that believe
  think (about): pp:about pp:of
  understand: intr np that wh state
  verify: np that
  want: np inf want state no_passive
  wish: inf state
  wish (for): pp:for state
  wonder: wh
