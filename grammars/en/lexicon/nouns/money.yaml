# English nouns: money.
format: 1

nouns:
  buyer: human
  euro: unit
  market: place
  price:
