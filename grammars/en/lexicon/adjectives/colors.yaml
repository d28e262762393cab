# English adjectives: colors.
format: 1

adjectives:
  beige: colour
  black: colour
  blond: {is: colour, also: [blonde]}
  blue: colour
  brown: colour
  colored: {is: colour, also: [coloured], cost: 0.3}
  colorful: {is: colour, also: [colourful]}
  colorless: {is: colour, also: [colourless]}
  crimson: colour
  dark: colour
  dark blue: colour
  dark green: colour
  gold: {is: colour, cost: 1}
  golden: colour
  gray: {is: colour, also: [grey]}
  green: colour
  light blue: colour
  navy blue: colour
  orange: colour
  pale: colour
  pink: colour
  purple: colour
  red: colour
  reddish: colour
  scarlet: colour
  silver: colour
  silvery: {is: colour, cost: 0.5}
  striped: colour
  turquoise: colour
  violet: {is: colour, cost: 0.5}
  vivid: colour
  white: colour
  yellow: colour
