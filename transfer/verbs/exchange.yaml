# English and French verbs: exchange.
format: 1

verbs:
  cost: coûter
  give: donner
  sell: vendre
