format: 1

verbs:
  get (a breath of fresh air): intr particle:a_breath_of_fresh_air
  get (a chance): intr inf particle:a_chance
  get (a cold): intr particle:a_cold
  get (a divorce): intr particle:a_divorce
  get (a glimpse): pp:of particle:a_glimpse
  get (a good look): pp:at particle:a_good_look
  get (a good night's sleep): intr particle:a_good_night's_sleep
  get (a grip): intr particle:a_grip
  get (a hold of yourself): intr particle:a_hold_of_yourself
  get (a little sleep): intr particle:a_little_sleep
  get (a look): pp:at particle:a_look
  get (a lot of sleep): intr particle:a_lot_of_sleep
  get (a sunburn): intr particle:a_sunburn
  get (a suntan): intr particle:a_suntan
  get (a tan): intr particle:a_tan
  get (a tattoo): intr particle:a_tattoo
  get (ahead of myself): intr particle:ahead_of_myself
  get (ahead of ourselves): intr particle:ahead_of_ourselves
  get (ahead of yourself): intr particle:ahead_of_yourself
  get (an early start): intr particle:an_early_start
  get (any sleep): intr particle:any_sleep
  get (around to): pp_ing:around_to
  get (away with it): intr particle:away_with_it
  get (back at): pp:back_at
  get (back home): intr particle:back_home
  get (back in): intr particle:back_in
  get (back inside): intr particle:back_inside
  get (back to sleep): intr particle:back_to_sleep
  get (back to work): intr particle:back_to_work
  get (back together): intr particle:back_together
  get (beaten up): intr particle:beaten_up
  get (better and better): intr particle:better_and_better
  get (bitten): intr particle:bitten
  get (cheated): intr particle:cheated
  get (cold feet): intr particle:cold_feet
  get (comfortable): intr particle:comfortable
  get (darker): intr particle:darker
  get (dinner ready): intr particle:dinner_ready
  get (down here): intr particle:down_here
  get (down to business): intr particle:down_to_business
  get (down to work): intr particle:down_to_work
  get (down to): pp:to
  get (dumped): intr particle:dumped
  get (enough sleep): intr particle:enough_sleep
  get (fatter): intr particle:fatter
  get (fit): intr particle:fit
  get (fooled): intr particle:fooled
  get (fresh air): intr particle:fresh_air
  get (hired): intr particle:hired
  get (in bed): intr particle:in_bed
  get (in here): intr particle:in_here
  get (in line): intr particle:in_line
  get (in shape): intr particle:in_shape
  get (in the way of): pp:in_the_way_of
  get (in there): intr particle:in_there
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
  get (louder): intr particle:louder
  get (married again): intr particle:married_again
  get (me wrong): intr particle:me_wrong
  get (much sleep): intr particle:much_sleep
  get (mugged): intr particle:mugged
  get (noticed): intr particle:noticed
  get (off duty): intr particle:off_duty
  get (off easy): intr particle:off_easy
  get (off lightly): intr particle:off_lightly
  get (off the phone): intr particle:off_the_phone
  get (off work): intr particle:off_work
  get (on board): intr particle:on_board
  get (on the phone): intr particle:on_the_phone
  get (on well): intr pp:with particle:on_well
  get (on with): pp:on_with
  get (one thing straight): intr particle:one_thing_straight
  get (out of control): intr particle:out_of_control
  get (out of hand): intr particle:out_of_hand
  get (out of here): intr particle:out_of_here
  get (out of jail): intr particle:out_of_jail
  get (out of my sight): intr particle:out_of_my_sight
  get (out of my way): intr particle:out_of_my_way
  get (out of our way): intr particle:out_of_our_way
  get (out of prison): intr particle:out_of_prison
  get (out of there): intr particle:out_of_there
  get (out of trouble): intr particle:out_of_trouble
  get (out of): np_pp:out_of
  get (over here): intr particle:over_here
  get (over it): intr particle:over_it
  get (over there): intr particle:over_there
  get (plenty of sleep): intr particle:plenty_of_sleep
  get (punished): intr particle:punished
  get (right to the point): intr particle:right_to_the_point
  get (ripped off): intr particle:ripped_off
  get (run over): intr particle:run_over
  get (scolded): intr particle:scolded
  get (serious): intr particle:serious
  get (shot): intr particle:shot
  get (smaller): intr particle:smaller
  get (some air): intr particle:some_air
  get (some fresh air): intr particle:some_fresh_air
  get (someone back home): np particle:back_home split
  get (someone drunk): np particle:drunk split
  get (someone home): np particle:home split
  get (someone in trouble): np particle:in_trouble split
  get (someone into trouble): np particle:into_trouble split
  get (something dirty): np particle:dirty split
  get (something down): np particle:down split
  get (something out): np particle:out split
  get (something ready): np particle:ready split
  get (something right): {is: np particle:right split, cost: 0.5}
  get (something started): np particle:started split
  get (something straight): np particle:straight split
  get (something wet): np particle:wet split
  get (something wrong): np particle:wrong split
  get (straight to the point): intr particle:straight_to_the_point
  get (stronger): intr particle:stronger
  get (stung): intr particle:stung
  get (supper ready): intr particle:supper_ready
  get (taller): intr particle:taller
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
  get (thinner): intr particle:thinner
  get (this over with): intr particle:this_over_with
  get (this straight): intr particle:this_straight
  get (to bed): intr particle:to_bed
  get (to class): intr particle:to_class
  get (to heaven): intr particle:to_heaven
  get (to her feet): intr particle:to_her_feet
  get (to his feet): intr particle:to_his_feet
  get (to my feet): intr particle:to_my_feet
  get (to school): intr particle:to_school
  get (to the bottom): pp:of particle:to_the_bottom
  get (to your feet): intr particle:to_your_feet
  get (together with): pp:together_with
  get (tricked): intr particle:tricked
  get (up there): intr particle:up_there
  get (used to it): intr particle:used_to_it
  get (wind): pp:of particle:wind
  get (worse and worse): intr particle:worse_and_worse
  get (yelled at): intr particle:yelled_at
