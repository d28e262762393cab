# English adjectives: usages.
format: 1

adjectives:
  accountable:
  game:
  outside:
  racy:
  smug:
