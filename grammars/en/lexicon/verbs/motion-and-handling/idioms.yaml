# English idioms and frames that go with verbs of motion and handling.
format: 1

verbs:
  come (to matter): {is: pp:to pp_ing:to, cost: 1.5}
  flap: intr np
  go (sailing): intr particle:sailing
  go (skating): intr particle:skating
  go (surfing): intr particle:surfing
  go (with the flow): intr particle:with_the_flow
  keep (in check): np split particle:in_check
  keep (something on): np split particle:on
  retrace: np
  vent: np
