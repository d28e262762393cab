# English adjectives: usages.
format: 1

adjectives:
  accountable:
  heated:
  outside:
  smug:
