# English verbs: motion.
format: 1

verbs:
  accompany: np
  approach: intr np
  back (off): intr particle:off
  back (up): intr np particle:up
  blow: intr np
  blow (out): np particle:out
  bolt: {is: intr np, cost: 1}
  carry: np
  chase: np
  clear (off): intr particle:off np
  climb: intr np
  climb (up): [intr particle:up, pp:up]
  cross: intr np
  dawdle: intr
  descend: intr np
  dive: intr
  drive: intr np np_inf
  drive (away): intr np particle:away
  drive (in): np particle:in
  drive (make): {is: np_adj, cost: 0.5}
  escape: intr pp:from
  fall: intr
  fall (back): intr particle:back
  fall (down): intr particle:down
  fall (for): pp:for
  fall (off): intr particle:off
  fall (out): intr particle:out
  fall (over): intr particle:over
  flee: intr np
  float: intr
  flow: intr
  fly: intr np
  fly (away): intr particle:away
  follow: intr np
  get (back up): intr particle:back_up
  go (back down): [intr particle:back_down, pp:down particle:back]
  go (back out): intr particle:back_out
  guide: np
  head: [intr pp:for, {is: np, generating cost: 2}]
  hold (still): intr particle:still
  hurry: intr inf np
  hurry (up): intr particle:up
  jump: intr np
  keep (still): intr particle:still
  land: intr np
  lay: np
  lay (down): np particle:down
  lay (off): np particle:off
  lead: intr np np_inf
  lead (to): pp:to
  lie (down): {is: intr particle:down, like: underlie}
  lie (recline): {is: intr, like: underlie, cost: 0.3}
  line (up): intr particle:up
  motion: {is: intr, cost: 2}
  move: intr np
  move (away): intr particle:away
  move (back): intr particle:back
  move (forward): intr particle:forward
  move (in): intr particle:in
  move (on): intr particle:on
  move (out): intr particle:out
  move (over): intr particle:over
  park: intr np
  pass: intr np np_np np_pp:to
  pass (by): intr particle:by
  pass (on): np np_pp:to particle:on
  pass (out): intr particle:out
  pass (through): pp:through
  pilot: {is: np, cost: 1}
  pursue: np
  reach: np
  ride: intr np
  ride (a bicycle): intr particle:a_bicycle
  ride (a bike): intr particle:a_bike
  ride (a horse): intr particle:a_horse
  roll: intr np
  run: intr np
  run (across): {is: pp:across, cost: 1}
  run (after): pp:after
  run (away): intr pp:from particle:away
  run (for): {is: pp:for, cost: 1}
  run (into): pp:into
  run (off): intr particle:off
  run (over): np particle:over
  sink: intr np
  sink (in): intr particle:in
  sink (into): pp:into
  sit: intr
  sit (back down): intr particle:back_down
  sit (down): intr particle:down
  sit (still): intr particle:still
  sit (up): intr particle:up
  ski: intr
  slide: intr
  slip: intr np
  slump: intr
  stand: intr
  stand (aside): intr particle:aside
  stand (back): intr particle:back
  stand (bear): np ing state no_passive np_ing
  stand (by): {is: pp:by, cost: 1}
  stand (for): pp:for state
  stand (in line): intr particle:in_line
  stand (out): intr pp:from particle:out
  stand (still): intr particle:still
  stand (up): intr particle:up
  stand (up for): pp:for particle:up
  step: intr
  step (aside): intr particle:aside
  step (back): intr particle:back
  step (down): intr particle:down
  step (forward): intr particle:forward
  step (in): intr particle:in
  step (on): pp:on
  swim: intr
  travel: intr np
  tremble: intr
  turn: intr np
  turn (around): intr particle:around
  wait (in line): intr particle:in_line
  walk: intr np
  walk (around): intr particle:around
  walk (away): intr pp:from particle:away
  walk (by): intr particle:by
  walk (home): intr np particle:home
  walk (in): intr particle:in
  walk (into): pp:into
  walk (out): intr pp:of particle:out
