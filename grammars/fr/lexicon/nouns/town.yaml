# French nouns: town.
format: 1

nouns:
  couvent: m place
  hôtel: m place
