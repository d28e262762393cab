format: 1

verbs:
  come (and get): np particle:and_get
  get (stuck): intr particle:stuck
