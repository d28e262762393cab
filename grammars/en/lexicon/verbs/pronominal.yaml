# English verbs: French pronominal verbs and their English.
format: 1

verbs:
  boil (down): pp:to state particle:down
  cloud (over): intr particle:over
  curl (up): intr particle:up
  drift (off): intr particle:off
  embark (on): pp:on
  get (bogged down): intr particle:bogged_down
  get (tangled): intr particle:tangled
  hold (back intr): {is: intr particle:back, concept: hold_back.v}
  pounce: intr pp:on
  sneak (away): intr particle:away
  swoop (down): intr pp:on particle:down
