format: 1

verbs:
  save (someone): {is: np_np, cost: 0.5}
