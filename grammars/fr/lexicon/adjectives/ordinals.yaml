# French adjectives: ordinals.
format: 1

adjectives:
  centième: ordinal
  cinquantième: ordinal
  cinquième: ordinal
  deuxième: ordinal
  dix-huitième: ordinal
  dix-neuvième: ordinal
  dix-septième: ordinal
  dixième: ordinal
  douzième: ordinal
  huitième: h ordinal
  millième: ordinal
  neuvième: ordinal
  onzième: ordinal h
  premier: ordinal
  quarantième: ordinal
  quatorzième: ordinal
  quatrième: ordinal
  quinzième: ordinal
  second: ordinal
  seizième: ordinal
  septième: ordinal
  sixième: ordinal
  treizième: ordinal
  trentième: ordinal
  troisième: ordinal
  vingt-et-unième: ordinal
  vingtième: ordinal
