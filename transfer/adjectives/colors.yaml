# English and French adjectives: colors.
format: 1

adjectives:
  black: noir
  gray: gris
  red: rouge
  white: blanc
