# English and French nouns: family.
format: 1

nouns:
  sister: sœur
