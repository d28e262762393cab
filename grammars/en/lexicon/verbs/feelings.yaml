# English verbs: feelings.
format: 1

verbs:
  admire: np
  adore: np state
  amuse: np
  annoy: np
  appreciate: np
  bear: {is: np, cost: 1}
  bore: {is: np, cost: 1}
  bother: np
  calm (down): intr np particle:down
  care: intr pp:about state
  cry: intr
  dare: inf
  disappoint: np
  disturb: np
  enjoy: np ing
  envy: np
  fear: np that state
  forgive: np
  frighten: np
  hate: np inf ing state
  have (fun): intr particle:fun
  impress: np
  interest: np
  kiss: np
  laugh: intr
  laugh (at): pp:at
  like: np inf ing want state
  love: np inf ing state
  miss: np
  please: np
  prefer: np inf ing want np_pp:to state
  regret: np that
  relax: intr
  respect: np
  satisfy: np
  scare: np
  shock: np
  smile: intr pp:at
  suffer: intr pp:from
  surprise: np
  tolerate: np
  trust: np state
  worry: intr np pp:about
