# English verbs: having.
format: 1

verbs:
  do (a favor someone): np no_passive particle:a_favor split
  earn (a living): intr particle:a_living
  give (a break): np no_passive particle:a_break split
  give (a call): pp:to particle:a_call
  give (a call someone): np no_passive particle:a_call split
  give (a hand): pp:to particle:a_hand
  give (a hand someone): np no_passive particle:a_hand split
  give (a hug): np no_passive particle:a_hug split
  give (a kiss): np no_passive particle:a_kiss split
  give (a lift): np no_passive particle:a_lift split
  give (a party): intr particle:a_party
  give (a ride): np no_passive particle:a_ride split
  give (a shot): np no_passive particle:a_shot split
  give (a try): np no_passive particle:a_try split
  give (it a shot): intr particle:it_a_shot
  give (it a try): intr particle:it_a_try
  give (up): [intr np ing particle:up, {is: pp:on particle:up, cost: 0.1}]
  have (a backache): intr state particle:a_backache
  have (a chance): inf state particle:a_chance
  have (a chat): intr pp:with particle:a_chat
  have (a choice): intr state particle:a_choice
  have (a cold): intr state particle:a_cold
  have (a crush): pp:on state particle:a_crush
  have (a dream): intr particle:a_dream
  have (a feeling): that state particle:a_feeling
  have (a fever): intr state particle:a_fever
  have (a fight): intr pp:with particle:a_fight
  have (a good time): intr particle:a_good_time
  have (a great time): intr particle:a_great_time
  have (a hard time): ing state particle:a_hard_time
  have (a headache): intr state particle:a_headache
  have (a nightmare): intr particle:a_nightmare
  have (a party): intr particle:a_party
  have (a sore throat): intr state particle:a_sore_throat
  have (a stomachache): intr state particle:a_stomachache
  have (a talk): intr pp:with particle:a_talk
  have (a toothache): intr state particle:a_toothache
  have (a try): intr particle:a_try
  have (a word): pp:with particle:a_word
  have (access): pp:to state particle:access
  have (an appointment): intr pp:with state particle:an_appointment
  have (an argument): intr pp:with particle:an_argument
  have (difficulty): ing state particle:difficulty
  have (faith): pp:in state particle:faith
  have (fun): intr ing particle:fun
  have (in common): np state particle:in_common
  have (in mind): np state particle:in_mind
  have (mercy): intr pp:on particle:mercy
  have (on): np state particle:on split
  have (reason): inf state particle:reason
  have (sex): intr pp:with particle:sex
  have (the chance): inf state particle:the_chance
  have (the choice): intr state particle:the_choice
  have (the courage): inf state particle:the_courage
  have (the feeling): that state particle:the_feeling
  have (the impression): that state particle:the_impression
  have (the nerve): inf state particle:the_nerve
  have (the opportunity): inf state particle:the_opportunity
  have (the right): inf state particle:the_right
  have (time): intr inf state particle:time
  have (trouble): ing state particle:trouble
  kill (time): intr particle:time
  lend (a hand): pp:to particle:a_hand
  lose (control): intr pp:of particle:control
  lose (face): intr particle:face
  lose (track): pp:of particle:track
  lose (weight): intr particle:weight
  pay (cash): intr particle:cash
  pay (tribute): pp:to particle:tribute
  spend (time): intr ing particle:time
  take (a chance): intr particle:a_chance
  take (a day off): intr particle:a_day_off
  take (a deep breath): intr particle:a_deep_breath
  take (a look): intr pp:at particle:a_look
  take (a rest): intr particle:a_rest
  take (a seat): intr particle:a_seat
  take (action): intr particle:action
  take (an interest): pp:in particle:an_interest
  take (by the hand): np particle:by_the_hand split
  take (chances): intr particle:chances
  take (control): intr pp:of particle:control
  take (flight): intr particle:flight
  take (hostage): np particle:hostage split
  take (long): intr particle:long
  take (offense): intr particle:offense
  take (personally): np particle:personally split
  take (the trouble): inf particle:the_trouble
  take (time off): intr particle:time_off
  waste (time): intr ing particle:time
