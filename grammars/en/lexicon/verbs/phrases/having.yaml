# English verbs and verb phrases: having.
format: 1

verbs:
  do (as you like): intr particle:as_you_like
  do (as you please): intr particle:as_you_please
  do (as you want): intr particle:as_you_want
  do (as you wish): intr particle:as_you_wish
  get (a little closer): intr pp:to particle:a_little_closer
  get (a shave): intr particle:a_shave
  get (ahead of): pp:of particle:ahead
  get (away from): pp:from particle:away
  get (cracking): intr particle:cracking
  get (dizzy): intr particle:dizzy
  get (help): intr particle:help
  get (homesick): intr particle:homesick
  get (into difficulties): intr particle:into_difficulties
  get (light): weather particle:light
  get (more exercise): intr particle:more_exercise
  get (nauseous): intr particle:nauseous
  get (on all right): intr particle:on_all_right
  get (on well somehow): {is: intr particle:on, cost: 0.5}
  get (poorer): intr particle:poorer
  get (soaked to the skin): intr particle:soaked_to_the_skin
  get (sweaty): intr particle:sweaty
  get (the wrong date): intr particle:the_wrong_date
  get (the wrong day): intr particle:the_wrong_day
  get (the wrong door): intr particle:the_wrong_door
  get (the wrong room): intr particle:the_wrong_room
  get (through customs): intr particle:through_customs
  get (tongue-tied): intr particle:tongue-tied
  get (up someone): {is: np split particle:up, cost: 0.5}
  get (wet to the skin): intr particle:wet_to_the_skin
  have (a bad feeling): intr pp:about state particle:a_bad_feeling
  have (a clue): intr state particle:a_clue
  have (a good feeling): intr pp:about state particle:a_good_feeling
  have (a hunch): intr that state particle:a_hunch
  have (a premonition): intr that state particle:a_premonition
  have (an accident): intr particle:an_accident
  have (it in): pp:for state particle:it_in
  have (much choice): intr state particle:much_choice
  have (no clue): intr wh that state particle:no_clue
  have (some more): np particle:some_more
  have (the faintest idea): intr state particle:the_faintest_idea
  have (the slightest idea): intr state particle:the_slightest_idea
  have (the wrong person): intr state particle:the_wrong_person
  keep (at bay): np split particle:at_bay
  keep (her cool): intr particle:her_cool
  keep (his cool): intr particle:his_cool
  keep (my cool): intr particle:my_cool
  keep (the noise down): intr particle:the_noise_down
  keep (your cool): intr particle:your_cool
  keep (your voice down): intr particle:your_voice_down
  make (dinner): intr pp:for particle:dinner
  make (friends with them): intr particle:friends_with_them
  make (it attend): pp:to particle:it
  make (it happen): intr particle:it_happen
  make (lunch): intr pp:for particle:lunch
  make (up my own mind): intr particle:up_my_own_mind
  make (up your own mind): intr particle:up_your_own_mind
  take (downstairs): np split particle:downstairs
  take (his side): intr particle:his_side
  take (my hat off): intr pp:to particle:my_hat_off
  take (my side): intr particle:my_side
  take (the bait): intr particle:the_bait
  take (the wrong bus): intr particle:the_wrong_bus
  take (the wrong plane): intr particle:the_wrong_plane
  take (the wrong road): intr particle:the_wrong_road
  take (the wrong train): intr particle:the_wrong_train
  take (time): intr particle:time
  take (upstairs): np split particle:upstairs
  take (your side): intr particle:your_side
