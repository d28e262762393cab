# English verbs: daily life.
format: 1

verbs:
  brood: intr
  dance: intr
  eat: intr np
  live: intr state
  sing: intr np
  sleep: intr
  wait: intr
  wait (for): pp:for
