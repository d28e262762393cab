# English verbs: exchange.
format: 1

verbs:
  cost: np state no_passive
  give: np np_np np_pp:to
  sell: np np_np np_pp:to
