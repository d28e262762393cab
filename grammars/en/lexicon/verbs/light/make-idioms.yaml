format: 1

verbs:
  make (a U-turn): intr particle:a_U-turn
  make (a bad impression): intr pp:on particle:a_bad_impression
  make (a bet): intr that particle:a_bet
  make (a big deal): intr pp:about particle:a_big_deal
  make (a comeback): intr particle:a_comeback
  make (a confession): intr particle:a_confession
  make (a fool of herself): intr particle:a_fool_of_herself
  make (a fool of himself): intr particle:a_fool_of_himself
  make (a fool of myself): intr particle:a_fool_of_myself
  make (a fool of yourself): intr particle:a_fool_of_yourself
  make (a fortune): intr particle:a_fortune
  make (a fuss): intr pp:about particle:a_fuss
  make (a good impression): intr pp:on particle:a_good_impression
  make (a guess): intr particle:a_guess
  make (a habit): pp_ing:of particle:a_habit
  make (a left turn): intr particle:a_left_turn
  make (a lot of friends): intr particle:a_lot_of_friends
  make (a mess of): pp:a_mess_of
  make (a note): pp:of particle:a_note
  make (a right turn): intr particle:a_right_turn
  make (a run for it): intr particle:a_run_for_it
  make (a scene): intr particle:a_scene
  make (a toast): intr particle:a_toast
  make (an apology): intr pp:to particle:an_apology
  make (an appearance): intr particle:an_appearance
  make (angry): np particle:angry split
  make (better use): pp:of particle:better_use
  make (certain): that pp:of particle:certain
  make (comfortable): np particle:comfortable split
  make (contact): intr pp:with particle:contact
  make (dizzy): np particle:dizzy split
  make (easier): np particle:easier split
  make (enemies): intr particle:enemies
  make (feel better): np particle:feel_better split
  make (feel good): np particle:feel_good split
  make (friends with): pp:with particle:friends
  make (good use): pp:of particle:good_use
  make (good): pp:on particle:good
  make (headlines): intr particle:headlines
  make (herself heard): intr particle:herself_heard
  make (herself understood): intr particle:herself_understood
  make (himself heard): intr particle:himself_heard
  make (himself understood): intr particle:himself_understood
  make (history): intr particle:history
  make (hungry): np particle:hungry split
  make (it a point): inf particle:it_a_point
  make (it big): intr particle:it_big
  make (it clear): that wh particle:it_clear
  make (it home): intr particle:it_home
  make (it in time): intr particle:it_in_time
  make (it on time): intr particle:it_on_time
  make (it plain): that particle:it_plain
  make (it quick): intr particle:it_quick
  make (it to): pp:it_to
  make (it up): pp:to intr particle:it_up
  make (known): np particle:known split
  make (late): np particle:late split
  make (light): pp:of particle:light
  make (mad): np particle:mad split
  make (many friends): intr particle:many_friends
  make (matters worse): intr particle:matters_worse
  make (myself clear): intr particle:myself_clear
  make (myself comfortable): intr particle:myself_comfortable
  make (myself heard): intr particle:myself_heard
  make (myself understood): intr particle:myself_understood
  make (myself useful): intr particle:myself_useful
  make (new friends): intr particle:new_friends
  make (off): pp:with particle:off
  make (one thing clear): intr particle:one_thing_clear
  make (out of): {is: np_pp:out_of, cost: 0.3}
  make (public): np particle:public split
  make (really angry): np particle:really_angry split
  make (sense of): pp:sense_of
  make (sleepy): np particle:sleepy split
  make (small talk): intr particle:small_talk
  make (so angry): np particle:so_angry split
  make (so mad): np particle:so_mad split
  make (something clear): intr particle:something_clear
  make (the best): pp:of particle:the_best
  make (the headlines): intr particle:the_headlines
  make (themselves understood): intr particle:themselves_understood
  make (things clear): intr particle:things_clear
  make (things worse): intr particle:things_worse
  make (thirsty): np particle:thirsty split
  make (time): intr pp:for inf particle:time
  make (uncomfortable): np particle:uncomfortable split
  make (uneasy): np particle:uneasy split
  make (up for lost time): intr particle:up_for_lost_time
  make (up her mind): inf particle:up_her_mind
  make (up his mind): inf particle:up_his_mind
  make (up my mind): inf particle:up_my_mind
  make (up our minds): intr inf particle:up_our_minds
  make (up their minds): intr inf particle:up_their_minds
  make (up your mind): inf particle:up_your_mind
  make (very angry): np particle:very_angry split
  make (wait): np particle:wait split
  make (waves): intr particle:waves
  make (worse): np particle:worse split
  make (yourself at home): intr particle:yourself_at_home
  make (yourself comfortable): intr particle:yourself_comfortable
  make (yourself heard): intr particle:yourself_heard
  make (yourself understood): intr particle:yourself_understood
  make (yourself useful): intr particle:yourself_useful
  make (yourselves comfortable): intr particle:yourselves_comfortable
  put (at ease): np particle:at_ease split
