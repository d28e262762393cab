# English and French nouns: nature.
format: 1

nouns:
  river: rivière, fleuve
