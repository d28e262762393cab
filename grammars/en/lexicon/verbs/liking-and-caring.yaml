# English verbs: liking and caring.
format: 1

verbs:
  appreciate (someone doing): np_ing state
  care (to): inf state
  die (to): inf
  fear (for): pp:for state
  get (attached): pp:to particle:attached
  like (best): np particle:best split
  like (better): np particle:better split
  long (for): pp:for state
  miss (out): intr pp:on particle:out
  miss (the point): intr particle:the_point
  need (back): np state no_passive split particle:back
  want (back): np state no_passive split particle:back
  wish (good luck): np no_passive split particle:good_luck
  wish (luck): np no_passive split particle:luck
  wish (well): np no_passive split particle:well
  worry (about): pp:about pp_ing:about
  yearn (to): inf state
