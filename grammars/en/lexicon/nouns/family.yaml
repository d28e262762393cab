# English nouns: family.
format: 1

nouns:
  sister: female human
