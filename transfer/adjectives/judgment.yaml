# English and French adjectives: judgment.
format: 1

adjectives:
  easy: facile
