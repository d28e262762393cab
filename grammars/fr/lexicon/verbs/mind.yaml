# French verbs: mind.
format: 1

verbs:
  comprendre: intr np que wh
  croire: np que state
  penser: intr que
  voir: intr np que wh let
  vouloir: np inf want state no_passive
