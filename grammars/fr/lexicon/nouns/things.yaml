# French nouns: things.
format: 1

nouns:
  hache: f h
