# "Être" with a preposition or a set phrase, into English.
format: 1

adjectives:
  a great help: {is: plain pp:to predicative, cost: 0.5}
  a morning person: predicative
  on track: predicative
  one of us: predicative
  the same age: {is: predicative, cost: 1}
  the type: {is: inf predicative, cost: 0.5}
  very useful: {is: plain pp:to predicative, cost: 2}
