# French nouns: usages.
format: 1

nouns:
  ballon de basket: m
  ballon de football: m
  lignée: f
  préféré: {is: m, cost: 1}
  suiveur: m human
