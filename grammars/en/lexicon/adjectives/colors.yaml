# English adjectives: colors.
format: 1

adjectives:
  black: colour
  gray: {is: colour, also: [grey]}
  red: colour
  white: colour
