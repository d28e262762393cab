# French numbers.
format: 1

numbers:
  zéro:
  un: {is: sg, forms: {un: m, une: f}}
  deux:
  trois:
