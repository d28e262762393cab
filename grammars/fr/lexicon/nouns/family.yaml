# French nouns: family.
format: 1

nouns:
  sœur: f human
