# English adjectives: physical.
format: 1

adjectives:
  big: size
  closed:
  firm:
  heavy:
  hot:
  large: size
  little: size attributive
  old: age
  small: size
  strong:
