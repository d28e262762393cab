# Figurative phrases with "get", into French.
format: 1

verbs:
  get (a flat): intr particle:a_flat
  get (a life): intr particle:a_life
  get (a lift home): intr particle:a_lift_home
  get (a lift): intr particle:a_lift
  get (a ride home): intr particle:a_ride_home
  get (a ride): intr particle:a_ride
  get (a word in edgewise): intr particle:a_word_in_edgewise
  get (a word in): intr particle:a_word_in
  get (back on topic): intr particle:back_on_topic
  get (cocky): intr particle:cocky
  get (down to it): intr particle:down_to_it
  get (emotional): intr particle:emotional
  get (nasty): intr particle:nasty
  get (off on the right foot): intr particle:off_on_the_right_foot
  get (off on the wrong foot): intr particle:off_on_the_wrong_foot
  get (off to a bad start): intr particle:off_to_a_bad_start
  get (off to a good start): intr particle:off_to_a_good_start
  get (over yourself): intr particle:over_yourself
  get (remarried): intr particle:remarried
  get (right on it): intr particle:right_on_it
  get (smart): intr particle:smart
  get (some exercise): intr particle:some_exercise
  get (through to): pp:to particle:through
  get (to do): {is: inf, cost: 1.5}
  get (to it): intr particle:to_it
  get (ugly): intr particle:ugly
  get (understand): {is: wh that state, cost: 1.5}
