# English verbs: motion.
format: 1

verbs:
  carry: np
  come: intr
  cross: intr np
  go: intr
  leave: intr np
  pilot: {is: np, cost: 1}
  swim: intr
