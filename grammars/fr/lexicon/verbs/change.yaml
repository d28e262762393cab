# French verbs: change.
format: 1

verbs:
  commencer: intr np raising:à
  demeurer: adj
  rester: intr adj être
  sembler: seem state
