# Set phrases after "be", into French.
format: 1

adjectives:
  at his wit's end: predicative
  at my wit's end: predicative
  at the end of her patience: predicative
  at the end of his patience: predicative
  at the end of my patience: predicative
  at the end of my rope: predicative
  in a great mood: predicative
  in a state of shock: predicative
  on a date: predicative
  on her lunch break: predicative
  on his lunch break: predicative
  on my lunch break: predicative
  out of the office: predicative
  up against the wall: predicative
  up to no good: predicative
  up to something: predicative
