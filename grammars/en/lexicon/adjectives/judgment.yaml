# English adjectives: judgment.
format: 1

adjectives:
  easy: plain tough
