# English verbs and verb phrases: speaking.
format: 1

verbs:
  ask (for advice): intr np split no_passive particle:for_advice
  ask (for of): {is: for_np:for, cost: 0.3}
  ask (out on a date): np split particle:out_on_a_date
  beg (for it): intr particle:for_it
  beg (to differ): intr pp:with state particle:to_differ
  call (for action): pp:for pp_ing:for
  call (on appeal): {is: pp:on, cost: 1}
  commit (a suicide): intr particle:a_suicide
  help (each other): intr particle:each_other
  help (herself): intr particle:herself
  help (himself): intr particle:himself
  help (myself): intr particle:myself
  help (yourself): intr particle:yourself
  hurt (all over): intr state particle:all_over
  kid (myself): intr particle:myself
  kid (yourself): intr particle:yourself
  kill (each other): intr particle:each_other
  let (loose): np split particle:loose
  lie (hidden): {is: intr particle:hidden, like: underlie}
  lie (in bed): {is: intr particle:in_bed, like: underlie}
  lie (in consist): {is: pp:in state, cost: 0.3, like: underlie}
  marry (to): np_pp:to
  point (a finger): pp:at particle:a_finger
  point (his finger): pp:at particle:his_finger
  point (the finger): pp:at particle:the_finger
  point (your finger): pp:at particle:your_finger
  punish (by death): np particle:by_death
  refer (to): pp:to
  repeat (a year): intr particle:a_year
  speak (for yourself): intr particle:for_yourself
  speak (up for): pp:for particle:up
  speak (well): pp:of particle:well
  state (the obvious): intr particle:the_obvious
  talk (rubbish): intr particle:rubbish
  tell (right from wrong): intr particle:right_from_wrong
  vote (no): intr particle:no
  vote (yes): intr particle:yes
  win (the jackpot): intr particle:the_jackpot
  work (through): pp:through
