# English adverbs: place.
format: 1

adverbs:
  here: where
