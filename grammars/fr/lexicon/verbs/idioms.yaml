# Words of other classes that only occur in a verb's idiom.
format: 1

nouns:
  mieux: {is: m sg, cost: 1}                      # faire de son mieux
