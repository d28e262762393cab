# English words that translate idioms of adjectives and adverbs.
format: 1

prepositions:
  a long way from: where
  halfway through: where
  just like: where
  on the fringe of: where
  too close to: where
  within a stone's throw of: where

verbs:
  have (plenty of time): {is: intr inf state particle:plenty_of_time, cost: 2}
