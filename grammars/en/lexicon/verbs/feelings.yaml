# English verbs: feelings.
format: 1

verbs:
  admire: np np_pp:for
  adore: np state inf ing
  amuse: np affects
  annoy: np affects
  appreciate: np that ing state
  bear: {is: np ing inf, cost: 1}
  bore: {is: np, cost: 1}
  bother: intr np affects
  bother (to): inf ing
  burst (into tears): intr particle:into_tears
  burst (out crying): intr particle:out_crying
  burst (out laughing): intr particle:out_laughing
  calm (down): intr np particle:down
  care: intr pp:about wh state
  care (for): pp:for
  cheer (up): intr np particle:up
  cry: intr that
  cry (out): intr particle:out
  cut (it out): intr particle:it_out
  dare: intr np inf np_inf bare_inf
  disappoint: np
  dislike: np ing state
  disturb: np affects
  enjoy: np ing
  envy: np np_np for_np:for
  fear: np that inf state
  forgive: intr np np_np np_pp_ing:for for_np:for
  freak (out): intr particle:out
  frighten: np affects
  get (the feeling): that state particle:the_feeling
  hate: np inf ing want state np_ing
  impress: np
  interest: np affects
  kiss: intr np
  knock (it off): intr particle:it_off
  laugh: intr
  laugh (at): pp:at
  like: [np inf ing want state np_ing, {is: intr state, cost: 1}]
  love: intr np inf ing want state
  miss: intr np ing
  please: intr np affects
  prefer: np inf ing want np_pp:to that state intr
  regret: np that ing inf intr
  relax: intr np
  respect: np np_pp:for
  satisfy: np
  scare: np affects
  shock: np affects
  smile: intr pp:at
  straighten (up): intr particle:up
  suffer: intr pp:from
  suffer (undergo): np
  surprise: np affects
  tolerate: np ing
  trust: [intr np state that, {is: pp:in state, cost: 0.1}]
  trust (with): for_np:with
  worry: intr np affects that
