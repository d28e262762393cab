# What "avoir" means in context, into English.
format: 1

verbs:
  have (pins and needles): intr state particle:pins_and_needles
