# English and French nouns: money.
format: 1

nouns:
  buyer: acheteur
  euro: euro
  market: marché
  price: prix
