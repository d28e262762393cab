# English adjectives: colors.
format: 1

adjectives:
  black: colour
  blond: {is: colour, also: [blonde]}
  blue: colour
  brown: colour
  dark: colour
  golden: colour
  gray: {is: colour, also: [grey]}
  green: colour
  orange: colour
  pale: colour
  pink: colour
  purple: colour
  red: colour
  white: colour
  yellow: colour
