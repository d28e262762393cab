# French nouns: money.
format: 1

nouns:
  acheteur: m human
  euro: m unit
  marché: m place
  prix: m
