# English verbs: taking.
format: 1

verbs:
  bear (in mind): np that particle:in_mind
  get: np np_np
  get (back): intr np particle:back
  get (into a state): {is: np_adj, cost: 1}
  get (persuade): {is: np_inf, cost: 1}
  get (rid): pp:of particle:rid
  get (something doing): {is: np_ing, cost: 0.5}
  have (a seat): intr particle:a_seat
  keep: np np_adj
  keep (an eye): pp:on particle:an_eye
  keep (away): intr pp:from particle:away
  keep (back): np particle:back
  keep (company): np particle:company split
  keep (down): np particle:down
  keep (going): intr particle:going
  keep (in mind): np that particle:in_mind
  keep (in touch): intr pp:with particle:in_touch
  keep (informed): np particle:informed split
  keep (off): pp:off
  keep (out): intr pp:of particle:out
  keep (posted): np particle:posted split
  keep (quiet): intr particle:quiet
  keep (safe): np particle:safe split
  keep (silent): intr particle:silent
  keep (stay): {is: adj, cost: 0.5}
  keep (track): pp:of particle:track
  keep (up): intr np particle:up
  keep (waiting): np particle:waiting split
  keep (watch): intr particle:watch
  leave (alone): np particle:alone split
  leave (behind): np particle:behind split
  leave (for): pp:for
  leave (home): intr particle:home
  leave (in peace): np particle:in_peace split
  leave (out): np particle:out
  leave (school): intr particle:school
  leave (town): intr particle:town
  leave (work): intr particle:work
  let (down): np particle:down split
  let (go): intr pp:of particle:go
  let (in): np particle:in split
  let (know): np np_that np_wh np_np particle:know split
  let (out): np particle:out split
  let (slip): np particle:slip
  stay (in touch): intr pp:with particle:in_touch
  take: np np_pp:from it_np
  take (advantage): pp:of particle:advantage
  take (after): pp:after state
  take (apart): np particle:apart
  take (away): np particle:away
  take (back): np particle:back
  take (by surprise): np particle:by_surprise split
  take (charge): pp:of particle:charge
  take (cover): intr particle:cover
  take (down): np particle:down
  take (effect): intr particle:effect
  take (for): {is: np_pp:for, cost: 1}
  take (for granted): np particle:for_granted split
  take (hold): pp:of particle:hold
  take (in): {is: np particle:in, cost: 0.3}
  take (into account): np particle:into_account
  take (into consideration): np particle:into_consideration
  take (it easy): intr particle:it_easy
  take (note): pp:of particle:note
  take (on): np particle:on
  take (over): intr np particle:over
  take (pity): pp:on particle:pity
  take (pride): pp:in particle:pride
  take (revenge): intr pp:on particle:revenge
  take (seriously): np particle:seriously split
  take (shelter): intr particle:shelter
  take (turns): intr particle:turns
  take (up): np particle:up
