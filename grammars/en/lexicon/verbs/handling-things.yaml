# English verbs: handling things.
format: 1

verbs:
  beat (around the bush): intr particle:around_the_bush
  bite (off): np particle:off
  blow (away): np particle:away
  blow (down): np particle:down
  blow (off): np particle:off
  blow (over): intr particle:over
  break (away): intr pp:from particle:away
  break (loose): intr particle:loose
  break (open): np particle:open
  break (through): intr particle:through
  brush (up): np pp:on particle:up
  buckle (up): intr particle:up
  build (up): intr np particle:up
  burn (out): intr particle:out
  burn (up): intr np particle:up
  carry (around): np particle:around
  carry (off): np particle:off
  catch (a glimpse): pp:of particle:a_glimpse
  catch (on): intr particle:on
  catch (up on): pp:on particle:up
  chop (off): np particle:off
  chop (up): np particle:up
  clean (house): intr particle:house
  clench: np
  close (up): intr np particle:up
  crack (a joke): intr particle:a_joke
  crack (down on): pp:on particle:down
  crack (up): intr particle:up
  cut (class): intr particle:class
  cut (corners): intr particle:corners
  cut (in): intr particle:in
  cut (in half): np particle:in_half split
  cut (in line): intr particle:in_line
  cut (short): np particle:short split
  dig (in): intr particle:in
  dig (out): np particle:out
  draw (back): intr particle:back
  draw (lots): intr particle:lots
  draw (near): intr particle:near
  fill (in for): pp:for particle:in
  fill (up the tank): intr particle:up_the_tank
  fold (up): np particle:up
  freeze (to death): intr particle:to_death
  freeze (weather): weather
  grab (a bite): intr particle:a_bite
  grab (hold): pp:of particle:hold
  hand (back): np np_pp:to particle:back
  hand (down): np np_pp:to particle:down
  hang (in there): intr particle:in_there
  hit (back): intr particle:back
  hit (it off): intr pp:with particle:it_off
  hit (the jackpot): intr particle:the_jackpot
  hit (the sack): intr particle:the_sack
  hook (up): np particle:up
  iron (out): np particle:out
  kick (off): intr np particle:off
  kick (out of): np_pp:out_of
  load (up): np particle:up
  lock (in): np particle:in split
  lock (out): np particle:out split
  open (fire): intr pp:on particle:fire
  open (up): intr np particle:up
  peel (off): np particle:off
  pick (a fight): intr pp:with particle:a_fight
  point (to something): np_pp:at
  pour (rain): weather
  press (on): pp:on
  pull (a muscle): intr particle:a_muscle
  pull (away): intr particle:away
  pull (back): intr np particle:back
  pull (strings): intr particle:strings
  pull (through): intr particle:through
  push (around): np particle:around
  push (aside): np particle:aside
  push (down): np particle:down
  push (for): pp:for
  push (open): np particle:open
  rain (cats and dogs): weather particle:cats_and_dogs
  retake: np
  rip (out): np particle:out
  rip (up): np particle:up
  roll (down): np particle:down
  shake (up): np particle:up
  shave (off): np particle:off
  shoot (dead): np particle:dead split
  shoot (down): np particle:down
  shut (in): np particle:in
  shut (out): np particle:out
  slip (on): np particle:on
  slip (up): intr particle:up
  spill (the beans): intr particle:the_beans
  starve (to death): intr particle:to_death
  stick (together): intr particle:together
  stick (up for): pp:for particle:up
  stick (with): pp:with
  stir (up): np particle:up
  subject: np_pp:to
  sweep (away): np particle:away
  sweep (up): np particle:up
  tear (out): np particle:out
  throw (a fit): intr particle:a_fit
  throw (a tantrum): intr particle:a_tantrum
  throw (back): np particle:back
  throw (in the towel): intr particle:in_the_towel
  throw (out of): np_pp:out_of
  wash (dishes): intr particle:dishes
  wash (down): np particle:down
  wash (off): intr np particle:off
  wash (out): np particle:out
  water (down): np particle:down
  weigh (in): intr particle:in
  wipe (away): np particle:away
