# English and French nouns: travel.
format: 1

nouns:
  car: voiture
