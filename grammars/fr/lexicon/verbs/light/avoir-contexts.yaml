# What "avoir" means in context, into English.
format: 1

verbs:
  avoir (des fourmillements): intr particle:des_fourmillements state
