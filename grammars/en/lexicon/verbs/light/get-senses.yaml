format: 1

verbs:
  come (and get): intr particle:and_get
  get (stuck): intr particle:stuck
