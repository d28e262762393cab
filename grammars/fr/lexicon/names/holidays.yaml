# French names: holidays.
format: 1

names:
  Noël: m time
  Pâques: m time
