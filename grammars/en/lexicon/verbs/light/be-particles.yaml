# "Be" with a particle or a preposition in a figurative sense, into French.
format: 1

adjectives:
  at it again: predicative
  for the best: predicative
  in for a surprise: predicative
  out of here: predicative
  over it: predicative
  up to it: predicative
