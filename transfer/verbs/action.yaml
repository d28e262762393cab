# English and French verbs: action.
format: 1

verbs:
  close: fermer
  shut: {fr: fermer, cost: 1}
