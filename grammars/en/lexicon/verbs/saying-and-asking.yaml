# English verbs: saying and asking.
format: 1

verbs:
  admit (to): pp:to
  advise (against): pp:against pp_ing:against np_pp_ing:against
  advise (on): np_pp:on
  answer (back): intr particle:back
  answer (for): pp:for
  answer (the door): intr particle:the_door
  apologize (to): pp:to to_pp:for
  ask (a favor): intr pp:of particle:a_favor
  ask (around): intr particle:around
  ask (in): np particle:in split
  ask (over): np particle:over split
  ask (to): np_pp:to
  blame (for): for_np:for np_pp_ing:for
  blame (on): np_pp:on
  breathe (a word): intr pp:of particle:a_word
  call (for help): intr particle:for_help
  call (in): np particle:in
  call (in sick): intr particle:in_sick
  call (it a day): intr particle:it_a_day
  call (it a night): intr particle:it_a_night
  call (it quits): intr particle:it_quits
  call (names): np particle:names
  call (on someone): pp:on
  comment (something): that
  complain (of): pp:of
  complain (to): pp:to
  confess (to): pp:to
  cry (for help): intr particle:for_help
  cry (over): pp:over
  decline (inf): {is: inf, concept: decline.v}
  explain (away): np particle:away
  hang (up on): pp:on particle:up
  invite (in): np particle:in split
  invite (over): np particle:over split
  joke (about): pp:about
  joke (around): intr particle:around
  lie (around): {is: intr particle:around, like: underlie}
  mince (words): intr particle:words
  phone (back): intr np particle:back
  propose (to): pp:to
  read (between the lines): intr particle:between_the_lines
  read (over): np particle:over
  read (through): np particle:through
  read (to): pp:to
  refer (to as): np_pp:as
  report (to): pp:to
  ring (back): intr np particle:back
  ring (up): np particle:up
  say (a word): intr pp:to particle:a_word
  say (good morning): intr pp:to particle:good_morning
  say (good night): intr pp:to particle:good_night
  say (grace): intr particle:grace
  say (please): intr particle:please
  say (sorry): intr particle:sorry
  shout (for help): intr particle:for_help
  sing (along): intr particle:along
  sing (in tune): intr particle:in_tune
  sing (out of tune): intr particle:out_of_tune
  sound (wrong): intr state particle:wrong
  speak (for): pp:for
  speak (frankly): intr particle:frankly
  speak (highly): pp:of particle:highly
  speak (ill): pp:of particle:ill
  speak (the truth): intr particle:the_truth
  swear (at): pp:at
  talk (business): intr particle:business
  talk (down to): pp:to particle:down
  talk (nonsense): intr particle:nonsense
  talk (politics): intr particle:politics
  talk (shop): intr particle:shop
  talk (with about): to_pp:about
  tell (from): np_pp:from
  tell (stories): intr particle:stories
  tell (tales): intr particle:tales
  tell (time): intr particle:time
  text (back): intr np particle:back
  warn (against): np_pp:against
  write (off): np particle:off
  write (out): np particle:out
  write (up): np particle:up
  yell (to): pp:to
