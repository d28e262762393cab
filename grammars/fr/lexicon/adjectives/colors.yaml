# French adjectives: colors.
format: 1

adjectives:
  blanc:
  bleu:
  blond:
  brun:
  doré:
  foncé:
  gris:
  jaune:
  marron:
  noir:
  orange:
  pâle:
  rose:
  rouge:
  sombre:
  vert:
  violet:
