# English verbs: motion.
format: 1

verbs:
  accompany: np
  approach: intr np
  arrive: intr
  blow: intr
  carry: np
  chase: np
  climb: intr np
  come: intr
  come (back): intr particle:back
  come (down): intr particle:down
  come (in): intr particle:in
  come (out): intr particle:out
  cross: intr np
  descend: intr np
  dive: intr
  drive: intr np
  enter: intr np
  escape: intr
  fall: intr
  flee: intr np
  float: intr
  flow: intr
  fly: intr
  follow: intr np
  get (out): intr particle:out
  get (up): intr particle:up
  go: intr
  go (away): intr particle:away
  go (back): intr particle:back
  go (down): intr particle:down
  go (in): intr particle:in
  go (out): intr particle:out
  go (up): intr particle:up
  guide: np
  hurry: intr
  hurry (up): intr particle:up
  jump: intr
  land: intr
  lead: np
  leave: intr np
  lie (down): intr particle:down
  move: intr np
  park: intr np
  pass: intr np np_np np_pp:to
  pilot: {is: np, cost: 1}
  pursue: np
  reach: np
  return: intr np
  roll: intr
  run: intr
  run (away): intr particle:away
  sink: intr
  sit: intr
  sit (down): intr particle:down
  ski: intr
  slide: intr
  slip: intr
  stand: intr
  stand (up): intr particle:up
  swim: intr
  take (out): np particle:out
  travel: intr
  tremble: intr
  turn: intr np
  turn (around): intr particle:around
  walk: intr np
