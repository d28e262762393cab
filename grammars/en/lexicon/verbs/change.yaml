# English verbs: change.
format: 1

verbs:
  begin: intr np raising raising_ing
  remain: intr adj
  seem: seem state
