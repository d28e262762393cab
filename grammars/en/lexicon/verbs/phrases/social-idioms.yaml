# Idioms and governed prepositions of speech, thought and dealings.
format: 1

verbs:
  answer (someone back): np split particle:back
  apologize (profusely): intr particle:profusely
  approve (of): pp:of
  arrange (to meet): pp:to_meet
  ask (after him): intr particle:after_him
  ask (how you are): {is: intr particle:how_you_are, cost: 2}
  beg (for mercy): intr particle:for_mercy
  brave: np
  breathe (his last): intr particle:his_last
  bring (to tears): np split particle:to_tears
  call (a spade a spade): intr particle:a_spade_a_spade
  call (over): np split particle:over
  cast (pearls before swine): intr particle:pearls_before_swine
  cheat (on someone): {is: pp:on, cost: 0.1}
  check (on something): pp:on
  choose (between): pp:between pp_ing:between
  consider (it done): intr particle:it_done
  count (on it): intr particle:on_it
  decide (on): pp:on
  decide (otherwise): intr particle:otherwise
  feel (bad about): pp:about pp_ing:about state particle:bad
  feel (guilt): {is: intr particle:guilt, cost: 1}
  feel (right): intr state particle:right
  find (his way back): intr pp:to particle:his_way_back
  find (my way back): intr pp:to particle:my_way_back
  find (your way back): intr pp:to particle:your_way_back
  flunk (out): intr pp:of particle:out
  force (out): np split particle:out
  gather (my thoughts): intr particle:my_thoughts
  give (a buzz): np split particle:a_buzz
  give (it a second thought): intr particle:it_a_second_thought
  give (it another go): intr particle:it_another_go
  give (it another shot): intr particle:it_another_shot
  give (it another try): intr particle:it_another_try
  give (it one more try): intr particle:it_one_more_try
  give (the brush off): np split particle:the_brush_off
  give (the chills): np split particle:the_chills
  give (the shivers): np split particle:the_shivers
  give (yourself a break): intr particle:yourself_a_break
  graduate (from college): intr particle:from_college
  graduate (from high school): intr particle:from_high_school
  graduate (from university): intr particle:from_university
  hear (a pin drop): intr particle:a_pin_drop
  hear (all about): pp:about particle:all
  hear (from us): intr particle:from_us
  huddle (together): intr particle:together
  inquire (after): pp:after
  keep (an eye out): intr pp:for particle:an_eye_out
  keep (apart): np split particle:apart
  keep (company with): pp:with particle:company
  keep (dry): np split particle:dry
  keep (good time): intr state particle:good_time
  keep (in the dark): np split particle:in_the_dark
  keep (it simple): intr particle:it_simple
  keep (long): intr particle:long
  keep (on your toes): np split particle:on_your_toes
  keep (private): np split particle:private
  keep (something going): np split particle:going
  keep (to herself): intr particle:to_herself
  keep (to himself): intr particle:to_himself
  keep (under your hat): np split particle:under_your_hat
  keep (very good time): intr state particle:very_good_time
  keep (your eye out): intr pp:for particle:your_eye_out
  learn (of): pp:of
  let (his guard down): intr particle:his_guard_down
  let (my guard down): intr particle:my_guard_down
  let (your guard down): intr particle:your_guard_down
  look (at the big picture): intr particle:at_the_big_picture
  look (familiar): intr pp:to state particle:familiar
  look (great on): pp:on state particle:great
  look (her age): intr state particle:her_age
  look (his age): intr state particle:his_age
  look (in the mirror): intr particle:in_the_mirror
  look (it): {is: intr state particle:it, cost: 1}
  look (like rain): weather state particle:like_rain
  look (nice on): pp:on state particle:nice
  look (out for): pp:for particle:out
  look (so much alike): intr state particle:so_much_alike
  look (very much alike): intr state particle:very_much_alike
  look (your age): intr state particle:your_age
  lose (his marbles): intr particle:his_marbles
  lose (my marbles): intr particle:my_marbles
  lose (track of the time): intr particle:track_of_the_time
  lose (your marbles): intr particle:your_marbles
  mean (any harm): intr state particle:any_harm
  mean (for someone): pp_inf:for state
  motion (someone to): np_inf
  order (around): np split particle:around
  owe (big time): np split state no_passive particle:big_time
  pay (my own way): intr particle:my_own_way
  point (her finger): pp:at particle:her_finger
  read (lips): intr particle:lips
  receive (orders): inf particle:orders
  remember (me to): pp:to particle:me
  repeat (itself): intr particle:itself
  say (otherwise): intr particle:otherwise
  say (thanks): intr pp:to particle:thanks
  scare (the hell): pp:out_of particle:the_hell
  scare (the living daylights): pp:out_of particle:the_living_daylights
  see (better days): intr particle:better_days
  see (the big picture): intr particle:the_big_picture
  sell (like hot cakes): intr particle:like_hot_cakes
  send (up): np split particle:up
  set (the tone): intr particle:the_tone
  show (the ropes): np split particle:the_ropes
  smell (a rat): intr particle:a_rat
  steal (a glance): intr pp:at particle:a_glance
  swear (in): np particle:in
  taste (funny): intr state particle:funny
  taste (weird): intr state particle:weird
  tell (all about): for_np:all_about
  think (of something): {is: pp:of, cost: 0.2}
  threaten (to kill): pp:to_kill
  touch (a nerve): intr particle:a_nerve
  touch (down): intr particle:down
  trouble (oneself): {is: intr particle:oneself, cost: 3}
  watch (after): pp:after
  watch (for): pp:for
  watch (too much TV): intr particle:too_much_TV
  wave (at): pp:at
  win (the lottery): intr particle:the_lottery
