# French formulas and sayings.
format: 1

interjections:
  au plaisir de vous revoir:
  ce sont des choses qui arrivent:
  il n'y a pas de quoi:
  je n'en sais rien:
  je n'espère pas: {also: [j'espère que non]}
  joyeux Thanksgiving:
  le monde est petit:
  le plaisir est pour moi: {also: [tout le plaisir est pour moi]}
  mais ouais:
  merci bien:
  on se voit demain:
  on y va: {cost: 1}
  quelle surprise de vous voir ici:
  sans problème:
  ça ne sert à rien:
