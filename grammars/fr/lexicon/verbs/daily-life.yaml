# French verbs: daily life.
format: 1

verbs:
  attendre: intr np
  chanter: intr np
  couver: intr np
  danser: intr
  dormir: intr
  habiter: intr state
  manger: intr np
  vivre: intr
