# French numbers.
format: 1

numbers:
  zéro:
  un: {is: sg, forms: {un: m, une: f}}
  deux:
  trois:
  quatre:
  cinq:
  six:
  sept:
  huit: h
  neuf:
  dix:
  onze: h
  douze:
  treize:
  quatorze:
  quinze:
  seize:
  dix-sept:
  dix-huit:
  dix-neuf:
  vingt:
  trente:
  quarante:
  cinquante:
  soixante:
  soixante-dix:
  quatre-vingts:
  quatre-vingt-dix:
  cent:
  mille:
