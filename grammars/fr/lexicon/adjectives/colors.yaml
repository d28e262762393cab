# French adjectives: colors.
format: 1

adjectives:
  argenté:
  beige:
  blanc:
  bleu:
  bleu clair:
  bleu foncé:
  bleu marine:
  blond:
  brun:
  châtain:
  coloré:
  cramoisi:
  doré:
  écarlate:
  en or:
  foncé:
  gris:
  incolore:
  jaune:
  marron:
  noir:
  orange:
  pâle:
  rayé:
  rose:
  rouge:
  rougeâtre:
  sombre: [after, {is: before attributive, cost: 0.3}]
  turquoise:
  vert:
  vert foncé:
  violet:
