# English nouns: town.
format: 1

nouns:
  convent: place
  hotel: place
