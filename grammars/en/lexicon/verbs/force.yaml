# English verbs: force.
format: 1

verbs:
  bang: intr np
  break: intr np
  break (down): intr particle:down np
  break (in): intr particle:in
  break (into): pp:into
  break (off): np particle:off
  break (out): intr particle:out
  break (up): intr pp:with particle:up
  bump: np
  bump (into): intr pp:into
  burn: intr np
  burn (down): intr np particle:down
  collapse: intr
  collide: intr pp:with
  crack: intr np
  crash: intr np
  crash (into): pp:into
  crush: np
  cut: intr np
  cut (down): np particle:down
  cut (down on): pp:on particle:down
  cut (off): np particle:off
  cut (out): np particle:out
  cut (up): np particle:up
  damage: np
  delete: np
  delete (from): np_pp:from
  destroy: np
  erase: np
  hit: np
  kick: intr np
  kick (out): np particle:out
  knock: intr
  knock (down): np particle:down
  knock (on): [pp:on, {is: pp:at, cost: 0.1}]
  knock (out): np particle:out
  knock (over): np particle:over
  mess (up): intr np particle:up
  pound: {is: intr np, cost: 1}
  punch: np
  rip: intr np
  rip (off): np particle:off
  ruin: np
  screw (up): intr np particle:up
  shatter: intr np
  shoot: intr np
  shoot (at): pp:at
  slap: np
  smack: np
  smash: intr np
  snap: intr np
  spank: np
  split: intr np
  split (up): intr particle:up
  spoil: np
  squash: np
  strike: [np, {is: intr, cost: 1}]
  tear: intr np
  tear (apart): np particle:apart
  tear (down): np particle:down
  tear (off): np particle:off np_pp:from
  tear (up): np particle:up
  whip: np
