# English and French adjectives: colors.
format: 1

adjectives:
  black: noir
  blond: blond
  blue: bleu
  brown: brun, marron
  dark: sombre, foncé
  golden: doré
  gray: gris
  green: vert
  orange: orange
  pale: pâle
  pink: rose
  purple: violet
  red: rouge
  white: blanc
  yellow: jaune
