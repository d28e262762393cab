# French nouns: language.
format: 1

nouns:
  lettre: f
  livre: m
  rapport: m
  version: f
