# French adjectives: colors.
format: 1

adjectives:
  blanc:
  gris:
  noir:
  rouge:
