# English adjectives: usages.
format: 1

adjectives:
  accountable:
  game: {is: predicative, cost: 1}
  heated:
  outside: {is: attributive, cost: 0.7}
  racy:
  smug:
