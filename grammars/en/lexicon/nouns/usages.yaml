# English nouns: usages.
format: 1

nouns:
  blank: {cost: 1}
  cartwheel:
  euphemism:
  leftover:
