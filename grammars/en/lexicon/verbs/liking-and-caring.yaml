# English verbs: liking and caring.
format: 1

verbs:
  appreciate (someone doing): np_ing state
  care (to): inf state
  die (to): inf
  like (best): np particle:best split
  like (better): np particle:better split
  long (for): pp:for state
  miss (out): intr pp:on particle:out
  miss (the point): intr particle:the_point
  worry (about): pp:about pp_ing:about
  yearn (to): inf state
