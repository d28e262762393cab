# English numbers.
format: 1

numbers:
  zero:
  one: sg
  two:
  three:
