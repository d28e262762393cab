# French nouns: nature.
format: 1

nouns:
  fleuve: m place
  rivière: f place
