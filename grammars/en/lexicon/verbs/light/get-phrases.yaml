# Set phrases with "get", into French.
format: 1

verbs:
  get (a headache): intr particle:a_headache
  get (a kick): pp:out_of pp_ing:out_of particle:a_kick
  get (a stomachache): intr particle:a_stomachache
  get (along without): pp:without particle:along
  get (back into): pp:into particle:back
  get (back to basics): intr particle:back_to_basics
  get (back to doing): pp_ing:to particle:back
  get (back together with): pp:with particle:back_together
  get (enough rest): intr particle:enough_rest
  get (her ears pierced): intr particle:her_ears_pierced
  get (her feet wet): intr particle:her_feet_wet
  get (her hair cut): intr particle:her_hair_cut
  get (her hands dirty): intr particle:her_hands_dirty
  get (her mind off): np no_passive particle:her_mind_off
  get (his feet wet): intr particle:his_feet_wet
  get (his hair cut): intr particle:his_hair_cut
  get (his hands dirty): intr particle:his_hands_dirty
  get (his mind off): np no_passive particle:his_mind_off
  get (in a lot of trouble): intr particle:in_a_lot_of_trouble
  get (into a lot of trouble): intr particle:into_a_lot_of_trouble
  get (into so much trouble): intr particle:into_so_much_trouble
  get (me started): intr particle:me_started
  get (my ears pierced): intr particle:my_ears_pierced
  get (my feet wet): intr particle:my_feet_wet
  get (my hair cut): intr particle:my_hair_cut
  get (my hands dirty): intr particle:my_hands_dirty
  get (my mind off): np no_passive particle:my_mind_off
  get (off my back): intr particle:off_my_back
  get (off my case): intr particle:off_my_case
  get (on with it): intr particle:on_with_it
  get (our hands dirty): intr particle:our_hands_dirty
  get (out a lot): intr particle:out_a_lot
  get (out much): intr particle:out_much
  get (paid a lot): intr particle:paid_a_lot
  get (past): intr np particle:past
  get (ready for bed): intr particle:ready_for_bed
  get (sick of): pp:of pp_ing:of particle:sick
  get (so carried away): intr particle:so_carried_away
  get (so excited): intr particle:so_excited
  get (so lucky): intr particle:so_lucky
  get (so wet): intr particle:so_wet
  get (some food): intr particle:some_food
  get (something off): {is: np particle:off split, cost: 0.5}
  get (that carried away): intr particle:that_carried_away
  get (that lucky): intr particle:that_lucky
  get (the blues): intr particle:the_blues
  get (the door): intr particle:the_door
  get (the hang of it): intr particle:the_hang_of_it
  get (the hang of things): intr particle:the_hang_of_things
  get (their hands dirty): intr particle:their_hands_dirty
  get (this lucky): intr particle:this_lucky
  get (to be): np no_passive particle:to_be
  get (too carried away): intr particle:too_carried_away
  get (too comfortable): intr particle:too_comfortable
  get (your ears pierced): intr particle:your_ears_pierced
  get (your feet wet): intr particle:your_feet_wet
  get (your hair cut): intr particle:your_hair_cut
  get (your hands dirty): intr particle:your_hands_dirty
  get (your mind off): np no_passive particle:your_mind_off
  have (her ears pierced): intr particle:her_ears_pierced
  have (my ears pierced): intr particle:my_ears_pierced
