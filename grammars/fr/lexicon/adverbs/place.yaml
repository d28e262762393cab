# French adverbs: place.
format: 1

adverbs:
  ici: where
