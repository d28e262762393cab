# English verbs: action.
format: 1

verbs:
  close: intr np
  shut: np
