# French adverbs: degree.
format: 1

adverbs:
  extrêmement: degree
  très: degree
