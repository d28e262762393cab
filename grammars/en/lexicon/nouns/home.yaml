# English nouns: home.
format: 1

nouns:
  door:
  house: place
