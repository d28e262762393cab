# English verbs and verb phrases: having.
format: 1

verbs:
  do (as you like): intr particle:as_you_like
  do (as you please): intr particle:as_you_please
  do (as you want): intr particle:as_you_want
  do (as you wish): intr particle:as_you_wish
  do (some checking): intr particle:some_checking
  get (a little closer): intr pp:to particle:a_little_closer
  get (a lucky break): intr particle:a_lucky_break
  get (a refund): intr particle:a_refund
  get (a shave): intr particle:a_shave
  get (ahead of): pp:of particle:ahead
  get (any ideas): intr particle:any_ideas
  get (anywhere): intr particle:anywhere
  get (caught in weather): pp:in particle:caught
  get (cracking): intr particle:cracking
  get (darker and darker): weather particle:darker_and_darker
  get (dizzy): intr particle:dizzy
  get (down someone): np split particle:down
  get (far): intr particle:far
  get (from source): np_pp:from
  get (help): intr particle:help
  get (homesick): intr particle:homesick
  get (hot): intr particle:hot
  get (into difficulties): intr particle:into_difficulties
  get (light): weather particle:light
  get (more exercise): intr particle:more_exercise
  get (nauseous): intr particle:nauseous
  get (nowhere): intr particle:nowhere
  get (on all right): intr particle:on_all_right
  get (photographed): intr particle:photographed
  get (poorer): intr particle:poorer
  get (real): intr particle:real
  get (rolling): intr np split particle:rolling
  get (soaked to the skin): intr particle:soaked_to_the_skin
  get (sweaty): intr particle:sweaty
  get (the wrong date): intr particle:the_wrong_date
  get (the wrong day): intr particle:the_wrong_day
  get (the wrong door): intr particle:the_wrong_door
  get (the wrong room): intr particle:the_wrong_room
  get (through customs): intr particle:through_customs
  get (through with): pp:with particle:through
  get (tongue-tied): intr particle:tongue-tied
  get (too excited): intr particle:too_excited
  get (up on the wrong side of the bed): intr particle:up_on_the_wrong_side_of_the_bed
  get (up someone): {is: np split particle:up, cost: 0.5}
  get (very far): intr particle:very_far
  get (wet to the skin): intr particle:wet_to_the_skin
  get (worked up): intr pp:over pp:about particle:worked_up
  have (a bad feeling): intr pp:about state particle:a_bad_feeling
  have (a clue): intr state particle:a_clue
  have (a good feeling): intr pp:about state particle:a_good_feeling
  have (a hunch): intr that state particle:a_hunch
  have (a long way to go): intr state particle:a_long_way_to_go
  have (a lot to do): intr state particle:a_lot_to_do
  have (a premonition): intr that state particle:a_premonition
  have (an accident): intr particle:an_accident
  have (another look): intr pp:at particle:another_look
  have (fooled): np split no_passive particle:fooled
  have (it in): pp:for state particle:it_in
  have (much choice): intr state particle:much_choice
  have (no clue): intr wh that state particle:no_clue
  have (some more): np particle:some_more
  have (something better to do): intr state particle:something_better_to_do
  have (the faintest idea): intr state particle:the_faintest_idea
  have (the slightest idea): intr state particle:the_slightest_idea
  have (the wrong person): intr state particle:the_wrong_person
  keep (at bay): np split particle:at_bay
  keep (between us): np split particle:between_us
  keep (her cool): intr particle:her_cool
  keep (his cool): intr particle:his_cool
  keep (his eyes closed): intr particle:his_eyes_closed
  keep (his eyes open): intr particle:his_eyes_open
  keep (in the loop): np split particle:in_the_loop
  keep (it short): intr particle:it_short
  keep (my cool): intr particle:my_cool
  keep (my eyes closed): intr particle:my_eyes_closed
  keep (my eyes open): intr particle:my_eyes_open
  keep (the noise down): intr particle:the_noise_down
  keep (to the left): intr particle:to_the_left
  keep (to the right): intr particle:to_the_right
  keep (your cool): intr particle:your_cool
  keep (your eyes closed): intr particle:your_eyes_closed
  keep (your eyes open): intr particle:your_eyes_open
  keep (your voice down): intr particle:your_voice_down
  make (a deal): intr particle:a_deal
  make (dinner): intr pp:for particle:dinner
  make (feel at ease): np split particle:feel_at_ease
  make (feel at home): np split particle:feel_at_home
  make (friends with them): intr particle:friends_with_them
  make (his point): intr particle:his_point
  make (it attend): pp:to particle:it
  make (it brief): intr particle:it_brief
  make (it happen): intr particle:it_happen
  make (it short): intr particle:it_short
  make (lunch): intr pp:for particle:lunch
  make (my point): intr particle:my_point
  make (of someone): {is: np_pp:of, cost: 2}
  make (up my own mind): intr particle:up_my_own_mind
  make (up your own mind): intr particle:up_your_own_mind
  make (your point): intr particle:your_point
  take (a cab home): intr particle:a_cab_home
  take (a lot out): pp:of particle:a_lot_out
  take (a rain check): intr pp:on particle:a_rain_check
  take (a taxi home): intr particle:a_taxi_home
  take (another look): intr pp:at particle:another_look
  take (as): np_pp:as
  take (care of yourself): intr particle:care_of_yourself
  take (downstairs): np split particle:downstairs
  take (his side): intr particle:his_side
  take (my hat off): intr pp:to particle:my_hat_off
  take (my side): intr particle:my_side
  take (the bait): intr particle:the_bait
  take (the bus home): intr particle:the_bus_home
  take (the train home): intr particle:the_train_home
  take (the wrong bus): intr particle:the_wrong_bus
  take (the wrong plane): intr particle:the_wrong_plane
  take (the wrong road): intr particle:the_wrong_road
  take (the wrong train): intr particle:the_wrong_train
  take (time): intr particle:time
  take (upstairs): np split particle:upstairs
  take (your side): intr particle:your_side
