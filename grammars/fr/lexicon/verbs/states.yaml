# French verbs: states.
format: 1

verbs:
  avoir (faim): intr particle:faim state
