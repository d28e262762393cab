# English and French verbs: mind.
format: 1

verbs:
  believe: croire
  see: voir
  think: [penser, {fr: croire, cost: 1}]
  understand: comprendre
  want: vouloir
