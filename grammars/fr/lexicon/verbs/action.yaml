# French verbs: action.
format: 1

verbs:
  fermer: intr np
