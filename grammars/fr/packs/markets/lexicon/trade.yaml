# French words of market reports: the state of trade.
format: 1

nouns:
  demande: f count mass

adjectives:
  soutenu:
