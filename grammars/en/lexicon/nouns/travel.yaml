# English nouns: travel.
format: 1

nouns:
  car:
