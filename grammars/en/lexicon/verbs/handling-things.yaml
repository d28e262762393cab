# English verbs: handling things.
format: 1

verbs:
  adjourn: np
  authenticate: np
  barricade: {is: np, cost: 1}
  beat (around the bush): intr particle:around_the_bush
  beat (to death): np split particle:to_death
  bite (the bullet): intr particle:the_bullet
  bite (the dust): intr particle:the_dust
  blow (over): intr particle:over
  boil (over): intr particle:over
  break (into pieces): intr particle:into_pieces
  break (loose): intr particle:loose
  break (open): np particle:open
  break (something up): {is: np particle:up, cost: 0.5}
  break (through): intr particle:through
  burn (to the ground): intr np particle:to_the_ground split
  carry (around): np particle:around
  cast: {is: np, cost: 0.5}
  catch (a glimpse): pp:of particle:a_glimpse
  catch (on): intr particle:on
  catch (up on): pp:on particle:up
  clean (house): intr particle:house
  clench: np
  crack (a joke): intr particle:a_joke
  crack (down on): pp:on particle:down
  cut (class): intr particle:class
  cut (corners): intr particle:corners
  cut (in): intr particle:in
  cut (in half): np particle:in_half split
  cut (in line): intr particle:in_line
  cut (short): np particle:short split
  detonate: intr np
  dig (for): pp:for
  dig (in): intr particle:in
  discipline: {is: np, cost: 1}
  distill: np
  draw (back): intr particle:back
  draw (lots): intr particle:lots
  draw (near): intr particle:near
  exert: np
  exude: np
  feel (for): pp:for
  fill (in for): pp:for particle:in
  fill (up the tank): intr particle:up_the_tank
  fish (for): pp:for
  flip (a coin): intr particle:a_coin
  flip (through): pp:through
  force (open): np particle:open
  freeze (to death): intr particle:to_death
  freeze (weather): weather
  glance (through): pp:through
  grab (a bite): intr particle:a_bite
  grab (hold): pp:of particle:hold
  hand (back): np np_pp:to particle:back
  hang (in there): intr particle:in_there
  hit (back): intr particle:back
  hit (it off): intr pp:with particle:it_off
  hit (the jackpot): intr particle:the_jackpot
  hit (the sack): intr particle:the_sack
  hunt (for): pp:for
  impersonate: np
  kick (open): np particle:open
  kick (out of): np_pp:out_of
  leaf (through): pp:through
  lock (in): np particle:in split
  open (fire): intr pp:on particle:fire
  oust: np
  paint (black): np split particle:black
  paint (blue): np split particle:blue
  paint (green): np split particle:green
  paint (pink): np split particle:pink
  paint (red): np split particle:red
  paint (white): np split particle:white
  paint (yellow): np split particle:yellow
  patronize: np
  perpetrate: np
  pick (a fight): intr pp:with particle:a_fight
  pick (apart): np particle:apart
  point (to something): np_pp:at
  pollinate: np
  pour (rain): weather
  press (on): pp:on
  pull (a muscle): intr particle:a_muscle
  pull (apart): np particle:apart
  pull (back): intr np particle:back
  pull (in): intr particle:in
  pull (open): np particle:open
  pull (shut): np particle:shut
  pull (strings): intr particle:strings
  pull (through): intr particle:through
  pull (to the side): np particle:aside
  push (around): np particle:around
  push (aside): np particle:aside
  push (for): pp:for
  push (open): np particle:open
  push (over): np particle:over
  rain (cats and dogs): weather particle:cats_and_dogs
  recapture: np
  reinvent: np
  retake: np
  ricochet: intr
  rip (open): np particle:open
  screw (in): np particle:in
  sever: np
  shoot (dead): np particle:dead split
  shut (in): np particle:in
  slam (shut): intr np particle:shut
  slip (on): np particle:on
  smash (to pieces): np split particle:to_pieces
  snap (at): pp:at
  snap (out of it): intr particle:out_of_it
  spill (the beans): intr particle:the_beans
  stab (in the back): np split particle:in_the_back
  stab (to death): np split particle:to_death
  starve (to death): intr particle:to_death
  stick (together): intr particle:together
  stick (up for): pp:for particle:up
  stick (with): pp:with
  subject: np_pp:to
  tear (open): np particle:open
  tear (to pieces): np split particle:to_pieces
  throw (a fit): intr particle:a_fit
  throw (a tantrum): intr particle:a_tantrum
  throw (back): np particle:back
  throw (in the towel): intr particle:in_the_towel
  throw (out of): np_pp:out_of
  tie (together): np particle:together
  toss (a coin): intr particle:a_coin
  toss (and turn): intr particle:and_turn
  tread: intr
  type (in): np particle:in
  unbuckle: np
  wash (dishes): intr particle:dishes
  weigh (in): intr particle:in
  wipe (clean): np split particle:clean
