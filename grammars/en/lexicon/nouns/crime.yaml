# English nouns: crime.
format: 1

nouns:
  accusation:
  accused: {is: human, cost: 2}
  alibi:
  arrest:
  blackmail: mass
  burglar: human
  burglary:
  charge:
  conspiracy:
  crook: human
  curfew:
  death penalty:
  defendant: human
  fingerprint:
  fugitive: human
  hostage: human
  injustice: count mass
  jury:
  killer: human
  murderer: human
  pirate: human
  plot:
  police station: place
  punishment: count mass
  regulation:
  robber: human
  robbery: count mass
  scam:
  scandal:
  terrorist: human
  theft: count mass
  torture: count mass
  trace:
  verdict:
  warrant:
