# English and French numbers.
format: 1

numbers:
  zero: zéro
  one: un
  two: deux
  three: trois
