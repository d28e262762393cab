# French adjectives: judgment.
format: 1

adjectives:
  facile: plain tough
