format: 1
nouns:
  cow:
  dog:
  hen:
  river:
verbs:
  see: np
  sleep:
adjectives:
  black:
  red:
