# English verbs: handling phrasal verbs.
format: 1

verbs:
  bite (off): np particle:off
  block (out): np particle:out
  blow (away): np intr particle:away
  blow (down): np particle:down
  blow (off): np particle:off
  break (away): intr pp:from particle:away
  brush (up): np pp:on particle:up
  buckle (up): intr particle:up
  build (up): intr np particle:up
  burn (out): intr particle:out
  burn (up): intr np particle:up
  carry (off): np particle:off
  chew (up): np particle:up
  chop (off): np particle:off
  chop (up): np particle:up
  clean (off): np particle:off
  close (up): intr np particle:up
  copy (down): np particle:down
  crack (up): intr particle:up
  cross (off): np particle:off
  cut (away): np particle:away
  dig (out): np particle:out
  dry (out): intr np particle:out
  dust (off): np particle:off
  empty (out): np particle:out
  fold (up): np particle:up
  gather (up): np particle:up
  gulp (down): np particle:down
  hand (down): np np_pp:to particle:down
  hide (away): np particle:away
  hide (out): intr particle:out
  hook (up): np particle:up
  hunt (down): np particle:down
  iron (out): np particle:out
  kick (off): intr np particle:off
  lash (out): intr pp:at particle:out
  load (up): np particle:up
  lock (away): np particle:away
  lock (out): np particle:out split
  mark (down): np particle:down
  nail (down): np particle:down
  note (down): np particle:down
  open (up): intr np particle:up
  pack (away): np particle:away
  peel (off): np particle:off
  pin (down): np particle:down
  plug (up): np particle:up
  pour (out): np particle:out
  pull (away): intr particle:away
  pump (up): np particle:up
  push (down): np particle:down
  push (out): np particle:out
  push (up): np particle:up
  rinse (off): np particle:off
  rinse (out): np particle:out
  rip (out): np particle:out
  rip (up): np particle:up
  roll (down): np particle:down
  round (up): np particle:up
  rub (off): np particle:off
  rub (out): np particle:out
  saw (off): np particle:off
  scoop (up): np particle:up
  scrape (off): np particle:off
  seal (off): np particle:off
  shake (up): np particle:up
  shave (off): np particle:off
  shoot (down): np particle:down
  shut (out): np particle:out
  slice (up): np particle:up
  slip (up): intr particle:up
  soak (up): np particle:up
  stack (up): np particle:up
  stir (up): np particle:up
  swallow (up): np particle:up
  sweep (away): np particle:away
  sweep (up): np particle:up
  tear (out): np particle:out
  tie (down): np particle:down
  toss (out): np particle:out
  type (up): np particle:up
  wash (down): np particle:down
  wash (off): intr np particle:off
  wash (out): np particle:out
  water (down): np particle:down
  wear (down): np particle:down
  weed (out): np particle:out
  wipe (away): np particle:away
