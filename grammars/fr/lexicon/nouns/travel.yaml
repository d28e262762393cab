# French nouns: travel.
format: 1

nouns:
  voiture: f
