# English and French names: holidays.
format: 1

names:
  Christmas: Noël
  Easter: Pâques
