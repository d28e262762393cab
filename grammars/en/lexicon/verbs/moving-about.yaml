# English verbs: moving about.
format: 1

verbs:
  back (away): intr particle:away
  back (down): intr particle:down
  back (out): intr pp:of particle:out
  barge (in): intr particle:in
  bend (forward): intr particle:forward
  brush (against): pp:against
  chase (after): pp:after
  climb (down): [intr particle:down, pp:down]
  climb (into): pp:into
  climb (over): pp:over
  come (along with): pp:with particle:along
  crawl (with): pp:with
  crop (up): intr particle:up
  cross (paths): intr particle:paths
  drive (at): pp:at
  drive (back): intr particle:back
  drive (drunk): intr particle:drunk
  drive (fast): intr particle:fast
  drive (off): intr particle:off
  drop (a line): np no_passive particle:a_line
  drop (dead): intr particle:dead
  drop (it): intr particle:it
  fall (back on): pp:on particle:back
  fall (flat): intr particle:flat
  fall (ill): intr particle:ill
  fall (out with): pp:with intr particle:out
  fall (to pieces): intr particle:to_pieces
  flock: intr
  fly (back): intr particle:back
  fly (by): intr particle:by
  fly (off): intr particle:off
  follow (suit): intr particle:suit
  follow (through): intr particle:through
  gang (up): intr pp:on particle:up
  gather (around): intr particle:around
  go (near): pp:near
  head (back): intr pp:to pp:into particle:back
  head (home): intr particle:home
  head (out): intr particle:out
  head (toward): [pp:toward, {is: pp:to, generating cost: 2}]
  hurry (away): intr particle:away
  hurry (back): intr particle:back
  hurry (home): intr particle:home
  hurry (off): intr particle:off
  hurry (out): intr pp:of particle:out
  jump (at): pp:at
  jump (for joy): intr particle:for_joy
  jump (in): intr particle:in
  jump (out): intr pp:of particle:out
  jump (over): pp:over
  jump (rope): intr particle:rope
  jump (to conclusions): intr particle:to_conclusions
  lag (behind): intr particle:behind
  lay (aside): np particle:aside
  lay (eggs): intr particle:eggs
  lay (out): np particle:out
  lead (the way): intr particle:the_way
  lean (against): pp:against
  lean (back): intr particle:back
  lean (forward): intr particle:forward
  lean (out): intr pp:of particle:out
  lean (over): intr particle:over
  lie (ahead): {is: intr particle:ahead, like: underlie}
  lie (low): {is: intr particle:low, like: underlie}
  lie (still): {is: intr particle:still, like: underlie}
  line (something up): np particle:up
  move (along): intr particle:along
  move (around): intr particle:around
  move (into): pp:into
  move (on to): pp:to particle:on
  move (out of the way): intr particle:out_of_the_way
  move (up): np particle:up
  pass (down): np np_pp:to particle:down
  pass (up): np particle:up
  pop (in): intr particle:in
  pop (up): intr particle:up
  pour (in): intr particle:in
  reach (for): pp:for
  reach (out): intr particle:out
  reach (out to): pp:to particle:out
  roll (in): intr particle:in
  rush (in): intr particle:in
  rush (off): intr particle:off
  rush (out): intr particle:out pp:of
  sail (away): intr particle:away
  scoot (over): intr particle:over
  show (around place): for_np:around
  sit (around): intr particle:around
  sit (back): intr particle:back
  sit (for): pp:for
  sit (tight): intr particle:tight
  sit (up straight): intr particle:up_straight
  speed (away): intr particle:away
  speed (past): pp:past
  split (off): intr particle:off
  spread (out): intr np particle:out
  spring (up): intr particle:up
  stand (a chance): intr pp_ing:of state particle:a_chance
  stand (firm): intr particle:firm
  stand (guard): intr particle:guard
  stand (in for): pp:for particle:in
  stand (in the way): intr pp:of particle:in_the_way
  stand (someone up): np particle:up split
  stand (trial): intr particle:trial
  step (inside): intr particle:inside
  step (into): pp:into
  step (off): pp:off
  step (on it): intr particle:on_it
  step (out): intr particle:out
  step (outside): intr particle:outside
  step (up): np particle:up
  storm (out): intr pp:of particle:out
  stretch (out): intr np particle:out
  stumble (upon): pp:upon pp:across
  swarm (with): pp:with
  swim (ashore): intr particle:ashore
  travel (light): intr particle:light
  trip (over): pp:over pp:on
  wage: np
  walk (back): intr particle:back
  walk (down): pp:down
  walk (off): intr particle:off
  walk (out on): pp:on particle:out
  walk (the dog): intr particle:the_dog
  walk (through): pp:through
  walk (up to): pp:to particle:up
  wander (around): intr particle:around
  wander (off): intr particle:off
