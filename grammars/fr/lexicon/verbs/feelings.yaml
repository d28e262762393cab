# French verbs: feelings.
format: 1

verbs:
  adorer: np inf state
  aimer: np inf state
  manquer: intr np dat
  rater: np
