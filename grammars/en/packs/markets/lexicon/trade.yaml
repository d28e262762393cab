# English words of market reports: the state of trade.
format: 1

nouns:
  demand: count mass
