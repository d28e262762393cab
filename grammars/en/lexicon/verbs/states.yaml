# English verbs: states.
format: 1

verbs:
  belong: pp:to state
  concern: np state
  contain: np state
  cost: np no_passive state
  depend: intr pp:on state
  deserve: np inf state
  exist: intr state
  include: np state
  lack: np no_passive state
  look (like): pp:like state
  matter: intr state
  own: np state
  possess: np state
  represent: np state
  resemble: np no_passive state
  suit: np no_passive state
  surround: np state
  weigh: np no_passive state
