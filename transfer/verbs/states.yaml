# English and French verbs: states.
format: 1

verbs:
  belong: appartenir
  concern: concerner
  contain: contenir
  cost: coûter
  depend: dépendre
  deserve: mériter
  exist: exister
  include: inclure
  lack: manquer de
  matter: importer
  own, possess: posséder
  represent: représenter
  resemble, look like: ressembler
  suit: convenir
  surround: entourer
  weigh: peser
