# French adjectives: appeal.
format: 1

adjectives:
  à l'aise:
  à la mode:
  adorable:
  attirant:
  attrayant:
  beau: plain it_inf inf:de tough before
  branché:
  charmant:
  chic:
  confortable:
  délicieux:
  démodé:
  douillet:
  éblouissant:
  élégant:
  époustouflant:
  exquis:
  fade:
  glorieux:
  grandiose:
  hideux: h
  insipide:
  joli: before
  laid:
  luxueux:
  magnifique:
  majestueux:
  mignon:
  moche:
  ordonné:
  pittoresque:
  rangé:
  ravissant:
  savoureux:
  séduisant:
  sexy:
  soigné:
  splendide:
  sublime:
  superbe:
  vieux jeu: {like: marron}
