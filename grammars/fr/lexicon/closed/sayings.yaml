# French formulas and sayings.
format: 1

interjections:
  au plaisir de vous revoir:
  aucun problème:
  ce sont des choses qui arrivent:
  il n'y a pas de quoi:
  je n'en sais rien:
  joyeux Thanksgiving:
  l'avenir appartient à ceux qui se lèvent tôt:
  la nuit ne fait que commencer:
  le monde est petit:
  le plaisir est pour moi: {also: [tout le plaisir est pour moi]}
  les jeux sont faits:
  mais ouais:
  merci bien:
  motus et bouche cousue:
  on se voit demain:
  pas de chance:
  quelle surprise de vous voir ici:
  sans problème:
  vite fait mal fait:
  voilà qui est mieux:
  ça ne sert à rien:
