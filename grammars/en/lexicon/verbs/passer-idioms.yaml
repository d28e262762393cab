format: 1

verbs:
  drop (by to see): np particle:by_to_see
  hold (hostage): np particle:hostage
  hold (responsible): np particle:responsible
  keep (secret): np particle:secret
  keep (warm): np particle:warm
  pass (for): pp:for
  pass (the time): intr particle:the_time
  place (an order): intr particle:an_order
  put (in a bad mood): np particle:in_a_bad_mood
  put (in a good mood): np particle:in_a_good_mood
  put (in jail): np particle:in_jail
  put (on hold): np particle:on_hold
  put (to death): np particle:to_death
  put (up for sale): np particle:up_for_sale
  run (a red light): intr particle:a_red_light
  turn (green): intr particle:green
  walk (past): pp:past
