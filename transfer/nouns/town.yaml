# English and French nouns: town.
format: 1

nouns:
  convent: couvent
  hotel: hôtel
