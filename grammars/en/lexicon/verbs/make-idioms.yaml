format: 1

verbs:
  make (a U-turn): intr particle:a_U-turn
  make (a bad impression): intr pp:on particle:a_bad_impression
  make (a big deal): intr pp:about particle:a_big_deal
  make (a fool of herself): intr particle:a_fool_of_herself
  make (a fool of himself): intr particle:a_fool_of_himself
  make (a fool of myself): intr particle:a_fool_of_myself
  make (a fool of yourself): intr particle:a_fool_of_yourself
  make (a fortune): intr particle:a_fortune
  make (a fuss): intr pp:about particle:a_fuss
  make (a good impression): intr pp:on particle:a_good_impression
  make (a mess of): pp:a_mess_of
  make (a scene): intr particle:a_scene
  make (a toast): intr particle:a_toast
  make (angry): np particle:angry
  make (certain): that pp:of particle:certain
  make (comfortable): np particle:comfortable
  make (contact): intr pp:with particle:contact
  make (dizzy): np particle:dizzy
  make (easier): np particle:easier
  make (feel better): np particle:feel_better
  make (good use): pp:of particle:good_use
  make (good): pp:on particle:good
  make (headlines): intr particle:headlines
  make (herself heard): intr particle:herself_heard
  make (herself understood): intr particle:herself_understood
  make (himself heard): intr particle:himself_heard
  make (himself understood): intr particle:himself_understood
  make (history): intr particle:history
  make (hungry): np particle:hungry
  make (it a point): inf particle:it_a_point
  make (it big): intr particle:it_big
  make (it clear): that wh particle:it_clear
  make (it home): intr particle:it_home
  make (it in time): intr particle:it_in_time
  make (it on time): intr particle:it_on_time
  make (it plain): that particle:it_plain
  make (it quick): intr particle:it_quick
  make (it to): pp:it_to
  make (it up): pp:to particle:it_up
  make (known): np particle:known
  make (late): np particle:late
  make (light): pp:of particle:light
  make (mad): np particle:mad
  make (matters worse): intr particle:matters_worse
  make (myself clear): intr particle:myself_clear
  make (myself comfortable): intr particle:myself_comfortable
  make (myself heard): intr particle:myself_heard
  make (myself understood): intr particle:myself_understood
  make (myself useful): intr particle:myself_useful
  make (off): pp:with particle:off
  make (public): np particle:public
  make (sense of): pp:sense_of
  make (sleepy): np particle:sleepy
  make (small talk): intr particle:small_talk
  make (the best): pp:of particle:the_best
  make (the headlines): intr particle:the_headlines
  make (themselves understood): intr particle:themselves_understood
  make (things worse): intr particle:things_worse
  make (thirsty): np particle:thirsty
  make (uncomfortable): np particle:uncomfortable
  make (uneasy): np particle:uneasy
  make (up for lost time): intr particle:up_for_lost_time
  make (wait): np particle:wait
  make (worse): np particle:worse
  make (yourself at home): intr particle:yourself_at_home
  make (yourself comfortable): intr particle:yourself_comfortable
  make (yourself heard): intr particle:yourself_heard
  make (yourself understood): intr particle:yourself_understood
  make (yourself useful): intr particle:yourself_useful
  make (yourselves comfortable): intr particle:yourselves_comfortable
  put (at ease): np particle:at_ease
