# French adverbs: manner.
format: 1

adverbs:
  à la nage:
