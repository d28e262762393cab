# English nouns: usages.
format: 1

nouns:
  blank:
  cartwheel:
  euphemism:
  leftover:
