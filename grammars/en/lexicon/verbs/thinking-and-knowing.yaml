# English verbs: thinking and knowing.
format: 1

verbs:
  brood (over): pp:over
  check (for): pp:for
  check (with): pp:with
  choose (from): pp:from
  compare (with): [pp:with state, {is: pp:to state, generating cost: 2}]
  concentrate (something on): np_pp:on
  count (in): np particle:in split
  decide (against): pp:against pp_ing:against
  depend (upon): pp:upon state
  differ (with): pp:with
  disagree (on): pp:on pp:about
  distinguish (between): pp:between
  dream (up): np particle:up
  expect (of): np_pp:of np_pp:from state
  figure (on): pp_ing:on
  focus (something on): np_pp:on
  forget (about): pp:about
  judge (by): pp:by pp:from
  know (better): intr state particle:better
  know (by heart): np state particle:by_heart split
  know (for sure): intr np that wh state particle:for_sure
  know (of something): np_pp:about state
  learn (by heart): np split particle:by_heart
  learn (from): pp:from
  mean (a lot): intr pp:to state particle:a_lot
  mean (business): intr state particle:business
  mean (for): np_pp:for
  mean (it): intr state particle:it
  mean (to someone): np_pp:to state no_passive
  mean (well): intr state particle:well
  plan (ahead): intr particle:ahead
  plan (for): pp:for
  puzzle (over): pp:over
  study (for): pp:for
  teach (a lesson): np no_passive split particle:a_lesson
  teach (school): intr particle:school
  think (again): intr particle:again
  think (ahead): intr particle:ahead
  think (highly): pp:of state particle:highly
  think (of as): np_pp:as
  think (of doing): pp_ing:of pp_ing:about
  think (through): np particle:through split
