# English verbs: mind.
format: 1

verbs:
  believe: np that believe state
  see: intr np that wh let
  think: intr that believe
  understand: intr np that wh state
  want: np inf want state no_passive
