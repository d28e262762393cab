# English numbers.
format: 1

numbers:
  zero:
  one: sg
  two:
  three:
  four:
  five:
  six:
  seven:
  eight:
  nine:
  ten:
  eleven:
  twelve:
  thirteen:
  fourteen:
  fifteen:
  sixteen:
  seventeen:
  eighteen:
  nineteen:
  twenty:
  thirty:
  forty:
  fifty:
  sixty:
  seventy:
  eighty:
  ninety:
  a hundred:
  one hundred:
  hundred:
  a thousand:
  one thousand:
  thousand:
