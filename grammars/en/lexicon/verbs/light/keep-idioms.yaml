format: 1

verbs:
  feel (left out): intr particle:left_out
  keep (a close eye): pp:on particle:a_close_eye
  keep (a cool head): intr particle:a_cool_head
  keep (a secret): intr particle:a_secret
  keep (alive): np particle:alive split
  keep (awake): np particle:awake split
  keep (away from): np_pp:away_from
  keep (busy): np particle:busy split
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
  keep (out of): np_pp:out_of
  keep (pace): intr pp:with particle:pace
  keep (right): intr particle:right
  keep (secret from): {is: np_pp:from, cost: 0.5}
  keep (something away): np particle:away
  keep (something doing): {is: np_ing, cost: 0.8}
  keep (something out): np particle:out
  keep (this a secret): intr particle:this_a_secret
  keep (time): intr particle:time
  keep (to myself): np particle:to_myself split
  keep (to yourself): np particle:to_yourself split
  keep (up all night): np particle:up_all_night split
  keep (up appearances): intr particle:up_appearances
  keep (up the good work): intr particle:up_the_good_work
  keep (your chin up): intr particle:your_chin_up
  keep (your fingers crossed): intr particle:your_fingers_crossed
  leave (doing): {is: np_ing, cost: 0.3}
  put (a stop): pp:to particle:a_stop
  put (back together): np particle:back_together split
  put (emphasis): pp:on particle:emphasis
  put (first): np particle:first split
  put (in a good word): intr pp:for particle:in_a_good_word
  put (in prison): np particle:in_prison split
  put (in writing): np particle:in_writing split
  put (into language): np_pp:into
  put (into words): np particle:into_words split
  put (on airs): intr particle:on_airs
  put (the blame): pp:on particle:the_blame
  put (the cart before the horse): intr particle:the_cart_before_the_horse
  put (through): np particle:through split
  put (to good use): np particle:to_good_use split
  put (to shame): np particle:to_shame split
  put (to the test): np particle:to_the_test split
  put (to use): np particle:to_use split
  put (to work): np particle:to_work split
  put (up a fight): intr particle:up_a_fight
