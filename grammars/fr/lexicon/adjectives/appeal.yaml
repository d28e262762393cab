# French adjectives: appeal.
format: 1

adjectives:
  à l'aise: plain pp:avec
  à la mode:
  adorable: [after, {is: before attributive, cost: 0.3}]
  attirant:
  attrayant:
  beau: plain it_inf inf:de tough before
  branché:
  charmant: [after, {is: before attributive, cost: 0.3}]
  chic: [after, {is: before attributive, cost: 0.3}]
  confortable: plain it_inf
  délicieux: [after, {is: before attributive, cost: 0.3}]
  démodé:
  douillet:
  éblouissant:
  élégant: [after, {is: before attributive, cost: 0.3}]
  époustouflant:
  exquis:
  fade:
  glorieux:
  grandiose:
  hideux: h
  insipide:
  joli: before
  laid:
  luxueux: [after, {is: before attributive, cost: 0.3}]
  magnifique: [after, {is: before attributive, cost: 0.3}]
  majestueux:
  mignon: [after, {is: before attributive, cost: 0.3}]
  moche:
  ordonné:
  pittoresque:
  rangé:
  ravissant: [after, {is: before attributive, cost: 0.3}]
  savoureux:
  séduisant:
  sexy:
  soigné:
  splendide: [after, {is: before attributive, cost: 0.3}]
  sublime:
  superbe: [after, {is: before attributive, cost: 0.3}]
  vieux jeu: {like: marron}
