# French verbs: exchange.
format: 1

verbs:
  coûter: np state no_passive
  donner: np np_dat
  vendre: np np_dat
