# English names: holidays.
format: 1

names:
  Christmas: time
  Easter: time
