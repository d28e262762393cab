format: 1

verbs:
  get (something together): np particle:together split
  get (stuck): intr particle:stuck
