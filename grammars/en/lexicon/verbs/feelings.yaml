# English verbs: feelings.
format: 1

verbs:
  like: np inf ing state
  love: np inf ing state
  miss: np
