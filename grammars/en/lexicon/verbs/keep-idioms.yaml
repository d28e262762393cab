format: 1

verbs:
  keep (a close eye): pp:on particle:a_close_eye
  keep (a secret): intr particle:a_secret
  keep (alive): np particle:alive
  keep (awake): np particle:awake
  keep (busy): np particle:busy
  keep (fit): intr particle:fit
  keep (from doing): pp_ing:from
  keep (in shape): intr particle:in_shape
  keep (it a secret): intr particle:it_a_secret
  keep (it down): intr particle:it_down
  keep (it up): intr particle:it_up
  keep (left): intr particle:left
  keep (moving): intr particle:moving
  keep (my fingers crossed): intr particle:my_fingers_crossed
  keep (our fingers crossed): intr particle:our_fingers_crossed
  keep (pace): intr pp:with particle:pace
  keep (right): intr particle:right
  keep (secret from): {is: np_pp:from, cost: 0.5}
  keep (this a secret): intr particle:this_a_secret
  keep (to myself): np particle:to_myself
  keep (to yourself): np particle:to_yourself
  keep (up all night): np particle:up_all_night
  keep (up the good work): intr particle:up_the_good_work
  keep (your fingers crossed): intr particle:your_fingers_crossed
  put (a stop): pp:to particle:a_stop
  put (back together): np particle:back_together
  put (emphasis): pp:on particle:emphasis
  put (first): np particle:first
  put (in prison): np particle:in_prison
  put (in writing): np particle:in_writing
  put (into words): np particle:into_words
  put (on airs): intr particle:on_airs
  put (the blame): pp:on particle:the_blame
  put (to good use): np particle:to_good_use
  put (to shame): np particle:to_shame
  put (to the test): np particle:to_the_test
  put (to use): np particle:to_use
  put (to work): np particle:to_work
  put (up a fight): intr particle:up_a_fight
