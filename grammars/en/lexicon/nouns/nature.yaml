# English nouns: nature.
format: 1

nouns:
  river: place
