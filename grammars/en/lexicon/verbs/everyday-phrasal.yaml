# English verbs: everyday phrasal verbs.
format: 1

verbs:
  act (up): intr particle:up
  bail (out): np particle:out
  black (out): intr particle:out
  brighten (up): intr np particle:up
  clear (away): np particle:away
  clear (out): intr np particle:out
  die (down): intr particle:down
  ease (up): intr particle:up
  fight (off): np particle:off
  hear (out): np particle:out split
  laugh (off): np particle:off
  listen (up): intr particle:up
  live (off): pp:off
  liven (up): np particle:up
  nod (off): intr particle:off
  opt (out): intr pp:of particle:out
  own (up): intr pp:to particle:up
  pay (up): intr particle:up
  play (down): np particle:down
  rent (out): np np_pp:to particle:out
  scare (off): np particle:off
  see (out): np particle:out split
  sell (off): np particle:off
  show (out): np particle:out split
  sign (out): intr particle:out
  single (out): np particle:out
  slack (off): intr particle:off
  start (off): intr particle:off
  start (out): intr particle:out
  stock (up): intr pp:on particle:up
