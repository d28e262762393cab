# French adjectives: the sides in a conflict.
format: 1

adjectives:
  ennemi:
