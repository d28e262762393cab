format: 1

verbs:
  drop (by to see): np particle:by_to_see split
  go (on TV): intr particle:on_TV
  hold (hostage): np particle:hostage split
  hold (responsible): np particle:responsible split
  keep (secret): np particle:secret split
  keep (warm): np particle:warm split
  pass (for): pp:for
  pass (the time): intr particle:the_time
  place (an order): intr particle:an_order
  put (in a bad mood): np particle:in_a_bad_mood split
  put (in a good mood): np particle:in_a_good_mood split
  put (in jail): np particle:in_jail split
  put (on hold): np particle:on_hold split
  put (to death): np particle:to_death split
  put (up for sale): np particle:up_for_sale split
  run (a red light): intr particle:a_red_light
  take (a turn for the worse): intr particle:a_turn_for_the_worse
  turn (green): intr particle:green
  walk (past): pp:past
