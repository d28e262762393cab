# English verbs: handling things.
format: 1

verbs:
  adjourn: np
  authenticate: np
  barricade: {is: np, cost: 1}
  beat (around the bush): intr particle:around_the_bush
  beat (to death): np split particle:to_death
  bite (off): np particle:off
  bite (the bullet): intr particle:the_bullet
  bite (the dust): intr particle:the_dust
  block (out): np particle:out
  blow (away): np particle:away
  blow (down): np particle:down
  blow (off): np particle:off
  blow (over): intr particle:over
  boil (over): intr particle:over
  break (away): intr pp:from particle:away
  break (into pieces): intr particle:into_pieces
  break (loose): intr particle:loose
  break (open): np particle:open
  break (something up): {is: np particle:up, cost: 0.5}
  break (through): intr particle:through
  brush (up): np pp:on particle:up
  buckle (up): intr particle:up
  build (up): intr np particle:up
  burn (out): intr particle:out
  burn (to the ground): intr np particle:to_the_ground
  burn (up): intr np particle:up
  carry (around): np particle:around
  carry (off): np particle:off
  cast: {is: np, cost: 0.5}
  catch (a glimpse): pp:of particle:a_glimpse
  catch (on): intr particle:on
  catch (up on): pp:on particle:up
  chew (up): np particle:up
  chop (off): np particle:off
  chop (up): np particle:up
  clean (house): intr particle:house
  clean (off): np particle:off
  clench: np
  close (up): intr np particle:up
  copy (down): np particle:down
  crack (a joke): intr particle:a_joke
  crack (down on): pp:on particle:down
  crack (up): intr particle:up
  cross (off): np particle:off
  cut (away): np particle:away
  cut (class): intr particle:class
  cut (corners): intr particle:corners
  cut (in): intr particle:in
  cut (in half): np particle:in_half split
  cut (in line): intr particle:in_line
  cut (short): np particle:short split
  detonate: intr np
  dig (for): pp:for
  dig (in): intr particle:in
  dig (out): np particle:out
  discipline: {is: np, cost: 1}
  distill: np
  draw (back): intr particle:back
  draw (lots): intr particle:lots
  draw (near): intr particle:near
  dry (out): intr np particle:out
  dust (off): np particle:off
  empty (out): np particle:out
  exert: np
  exude: np
  feel (for): pp:for
  fill (in for): pp:for particle:in
  fill (up the tank): intr particle:up_the_tank
  fish (for): pp:for
  flip (a coin): intr particle:a_coin
  flip (through): pp:through
  fold (up): np particle:up
  force (open): np particle:open
  freeze (to death): intr particle:to_death
  freeze (weather): weather
  gather (up): np particle:up
  glance (through): pp:through
  grab (a bite): intr particle:a_bite
  grab (hold): pp:of particle:hold
  gulp (down): np particle:down
  hand (back): np np_pp:to particle:back
  hand (down): np np_pp:to particle:down
  hang (in there): intr particle:in_there
  hide (away): np particle:away
  hide (out): intr particle:out
  hit (back): intr particle:back
  hit (it off): intr pp:with particle:it_off
  hit (the jackpot): intr particle:the_jackpot
  hit (the sack): intr particle:the_sack
  hook (up): np particle:up
  hunt (down): np particle:down
  hunt (for): pp:for
  impersonate: np
  iron (out): np particle:out
  kick (off): intr np particle:off
  kick (open): np particle:open
  kick (out of): np_pp:out_of
  lash (out): intr pp:at particle:out
  leaf (through): pp:through
  load (up): np particle:up
  lock (away): np particle:away
  lock (in): np particle:in split
  lock (out): np particle:out split
  mark (down): np particle:down
  nail (down): np particle:down
  note (down): np particle:down
  open (fire): intr pp:on particle:fire
  open (up): intr np particle:up
  oust: np
  pack (away): np particle:away
  paint (black): np split particle:black
  paint (blue): np split particle:blue
  paint (green): np split particle:green
  paint (pink): np split particle:pink
  paint (red): np split particle:red
  paint (white): np split particle:white
  paint (yellow): np split particle:yellow
  patronize: np
  peel (off): np particle:off
  perpetrate: np
  pick (a fight): intr pp:with particle:a_fight
  pick (apart): np particle:apart
  pin (down): np particle:down
  plug (up): np particle:up
  point (to something): np_pp:at
  pollinate: np
  pour (out): np particle:out
  pour (rain): weather
  press (on): pp:on
  pull (a muscle): intr particle:a_muscle
  pull (apart): np particle:apart
  pull (away): intr particle:away
  pull (back): intr np particle:back
  pull (in): intr particle:in
  pull (open): np particle:open
  pull (shut): np particle:shut
  pull (strings): intr particle:strings
  pull (through): intr particle:through
  pull (to the side): np particle:aside
  pump (up): np particle:up
  push (around): np particle:around
  push (aside): np particle:aside
  push (down): np particle:down
  push (for): pp:for
  push (open): np particle:open
  push (out): np particle:out
  push (over): np particle:over
  push (up): np particle:up
  rain (cats and dogs): weather particle:cats_and_dogs
  recapture: np
  reinvent: np
  retake: np
  ricochet: intr
  rinse (off): np particle:off
  rinse (out): np particle:out
  rip (open): np particle:open
  rip (out): np particle:out
  rip (up): np particle:up
  roll (down): np particle:down
  round (up): np particle:up
  rub (off): np particle:off
  rub (out): np particle:out
  saw (off): np particle:off
  scoop (up): np particle:up
  scrape (off): np particle:off
  screw (in): np particle:in
  seal (off): np particle:off
  sever: np
  shake (up): np particle:up
  shave (off): np particle:off
  shoot (dead): np particle:dead split
  shoot (down): np particle:down
  shut (in): np particle:in
  shut (out): np particle:out
  slam (shut): intr np particle:shut
  slice (up): np particle:up
  slip (on): np particle:on
  slip (up): intr particle:up
  smash (to pieces): np split particle:to_pieces
  snap (at): pp:at
  snap (out of it): intr particle:out_of_it
  soak (up): np particle:up
  spill (the beans): intr particle:the_beans
  stab (in the back): np split particle:in_the_back
  stab (to death): np split particle:to_death
  stack (up): np particle:up
  starve (to death): intr particle:to_death
  stick (together): intr particle:together
  stick (up for): pp:for particle:up
  stick (with): pp:with
  stir (up): np particle:up
  subject: np_pp:to
  swallow (up): np particle:up
  sweep (away): np particle:away
  sweep (up): np particle:up
  tear (open): np particle:open
  tear (out): np particle:out
  tear (to pieces): np split particle:to_pieces
  throw (a fit): intr particle:a_fit
  throw (a tantrum): intr particle:a_tantrum
  throw (back): np particle:back
  throw (in the towel): intr particle:in_the_towel
  throw (out of): np_pp:out_of
  tie (down): np particle:down
  tie (together): np particle:together
  toss (a coin): intr particle:a_coin
  toss (and turn): intr particle:and_turn
  toss (out): np particle:out
  tread: intr
  type (in): np particle:in
  type (up): np particle:up
  unbuckle: np
  wash (dishes): intr particle:dishes
  wash (down): np particle:down
  wash (off): intr np particle:off
  wash (out): np particle:out
  water (down): np particle:down
  wear (down): np particle:down
  weed (out): np particle:out
  weigh (in): intr particle:in
  wipe (away): np particle:away
  wipe (clean): np split particle:clean
