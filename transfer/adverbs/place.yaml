# English and French adverbs: place.
format: 1

adverbs:
  here: ici
