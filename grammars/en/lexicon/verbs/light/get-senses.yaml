format: 1

verbs:
  get (stuck): intr particle:stuck
