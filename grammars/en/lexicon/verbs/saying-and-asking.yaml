# English verbs: saying and asking.
format: 1

verbs:
  advise (against): pp:against pp_ing:against
  advise (on): np_pp:on
  answer (for): pp:for
  answer (the door): intr particle:the_door
  apologize (to): pp:to to_pp:for
  ask (a favor): intr pp:of particle:a_favor
  ask (around): intr particle:around
  ask (in): np particle:in split
  ask (over): np particle:over split
  blame (for): for_np:for np_pp_ing:for
  blame (on): np_pp:on
  call (for help): intr particle:for_help
  call (in): np particle:in
  call (in sick): intr particle:in_sick
  call (it a day): intr particle:it_a_day
  call (it a night): intr particle:it_a_night
  call (it quits): intr particle:it_quits
  call (names): np particle:names
  call (on someone): pp:on
  complain (of): pp:of
  complain (to): pp:to
  cry (for help): intr particle:for_help
  cry (over): pp:over
  decline (inf): {is: inf, concept: decline.v}
  invite (in): np particle:in split
  invite (over): np particle:over split
  joke (around): intr particle:around
  lie (around): intr particle:around
  read (over): np particle:over
  read (through): np particle:through
  read (to): pp:to
  refer (to as): np_pp:as
  say (a word): intr pp:to particle:a_word
  say (good morning): intr pp:to particle:good_morning
  say (good night): intr pp:to particle:good_night
  say (grace): intr particle:grace
  say (please): intr particle:please
  say (sorry): intr particle:sorry
  shout (for help): intr particle:for_help
  speak (for): pp:for
  speak (frankly): intr particle:frankly
  speak (highly): pp:of particle:highly
  speak (ill): pp:of particle:ill
  swear (at): pp:at
  talk (business): intr particle:business
  talk (nonsense): intr particle:nonsense
  talk (politics): intr particle:politics
  talk (with about): to_pp:about
  tell (from): np_pp:from
  tell (stories): intr particle:stories
  tell (time): intr particle:time
  warn (against): np_pp:against
  write (off): np particle:off
  write (out): np particle:out
  write (up): np particle:up
  yell (to): pp:to
