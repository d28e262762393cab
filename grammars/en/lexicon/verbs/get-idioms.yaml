format: 1

verbs:
  get (a breath of fresh air): intr particle:a_breath_of_fresh_air
  get (a chance): intr inf particle:a_chance
  get (a divorce): intr particle:a_divorce
  get (a glimpse): pp:of particle:a_glimpse
  get (a good look): pp:at particle:a_good_look
  get (a good night's sleep): intr particle:a_good_night's_sleep
  get (a grip): intr particle:a_grip
  get (a hold of yourself): intr particle:a_hold_of_yourself
  get (a little sleep): intr particle:a_little_sleep
  get (a look): pp:at particle:a_look
  get (a lot of sleep): intr particle:a_lot_of_sleep
  get (a tan): intr particle:a_tan
  get (a tattoo): intr particle:a_tattoo
  get (an early start): intr particle:an_early_start
  get (any sleep): intr particle:any_sleep
  get (around to): pp_ing:around_to
  get (away with it): intr particle:away_with_it
  get (back at): pp:back_at
  get (back home): intr particle:back_home
  get (back to sleep): intr particle:back_to_sleep
  get (back to work): intr particle:back_to_work
  get (back together): intr particle:back_together
  get (beaten up): intr particle:beaten_up
  get (bitten): intr particle:bitten
  get (cheated): intr particle:cheated
  get (cold feet): intr particle:cold_feet
  get (comfortable): intr particle:comfortable
  get (down to business): intr particle:down_to_business
  get (down to work): intr particle:down_to_work
  get (down to): pp:to
  get (dumped): intr particle:dumped
  get (enough sleep): intr particle:enough_sleep
  get (fit): intr particle:fit
  get (fooled): intr particle:fooled
  get (fresh air): intr particle:fresh_air
  get (hired): intr particle:hired
  get (in bed): intr particle:in_bed
  get (in line): intr particle:in_line
  get (in shape): intr particle:in_shape
  get (into a fight): intr pp:with particle:into_a_fight
  get (into an argument): intr pp:with particle:into_an_argument
  get (into bed): intr particle:into_bed
  get (into shape): intr particle:into_shape
  get (into the habit): pp_ing:of particle:into_the_habit
  get (it over with): intr particle:it_over_with
  get (it right): intr particle:it_right
  get (it wrong): intr particle:it_wrong
  get (laid off): intr particle:laid_off
  get (lonely): intr particle:lonely
  get (much sleep): intr particle:much_sleep
  get (mugged): intr particle:mugged
  get (noticed): intr particle:noticed
  get (off the phone): intr particle:off_the_phone
  get (off work): intr particle:off_work
  get (on well): intr pp:with particle:on_well
  get (on with): pp:on_with
  get (one thing straight): intr particle:one_thing_straight
  get (out of control): intr particle:out_of_control
  get (out of hand): intr particle:out_of_hand
  get (out of here): intr particle:out_of_here
  get (out of jail): intr particle:out_of_jail
  get (out of prison): intr particle:out_of_prison
  get (out of there): intr particle:out_of_there
  get (out of trouble): intr particle:out_of_trouble
  get (out of): np_pp:out_of
  get (over it): intr particle:over_it
  get (plenty of sleep): intr particle:plenty_of_sleep
  get (punished): intr particle:punished
  get (right to the point): intr particle:right_to_the_point
  get (ripped off): intr particle:ripped_off
  get (run over): intr particle:run_over
  get (scolded): intr particle:scolded
  get (shot): intr particle:shot
  get (some air): intr particle:some_air
  get (some fresh air): intr particle:some_fresh_air
  get (someone in trouble): np particle:in_trouble
  get (someone into trouble): np particle:into_trouble
  get (something out): np particle:out
  get (straight to the point): intr particle:straight_to_the_point
  get (stuck): intr particle:stuck
  get (stung): intr particle:stung
  get (tested): intr particle:tested
  get (the better): pp:of particle:the_better
  get (the chance): intr inf particle:the_chance
  get (the hang): pp:of particle:the_hang
  get (the hint): intr particle:the_hint
  get (the opportunity): intr inf particle:the_opportunity
  get (the picture): intr particle:the_picture
  get (the upper hand): intr pp:over particle:the_upper_hand
  get (the wrong idea): intr particle:the_wrong_idea
  get (the wrong impression): intr particle:the_wrong_impression
  get (things straight): intr particle:things_straight
  get (this over with): intr particle:this_over_with
  get (this straight): intr particle:this_straight
  get (to bed): intr particle:to_bed
  get (to see): {is: inf, cost: 1.2}
  get (to the bottom): pp:of particle:to_the_bottom
  get (tricked): intr particle:tricked
  get (used to it): intr particle:used_to_it
  get (wind): pp:of particle:wind
  get (yelled at): intr particle:yelled_at
