# French nouns: usages.
format: 1

nouns:
  ballon de basket: m
  ballon de football: m
  lignée: f
  préféré.n: {is: m, cost: 1}
