# French verbs: motion.
format: 1

verbs:
  aller: intr être
  laisser: np let
  nager: intr
  partir: intr être
  piloter: {is: np, cost: 1}
  porter: np
  quitter: np
  traverser: intr np
  venir: intr être
