# Words of other classes that only stand for part of a French verb or idiom.
format: 1

nouns:
  best: {is: sg, cost: 1}                         # do one's best

prepositions:
  worth: manner attach=noun|predicate             # be worth a dollar
