# English nouns: tools.
format: 1

nouns:
  angle:
  barrier:
  blog:
  board:
  brick: count mass
  bubble:
  cable:
  cardboard: mass
  chainsaw:
  column:
  contact lens:
  copper: mass
  crack:
  drill:
  flashlight:
  fuse:
  glue: mass
  hook:
  knot:
  laptop:
  lead: {is: mass, cost: 2}
  lens:
  lighter: {cost: 1}
  liquid: count mass
  loop:
  material: count mass
  mix: {cost: 1}
  mixture:
  pattern:
  pin:
  pipe:
  plank:
  powder: count mass
  saw: {cost: 3}
  scale:
  screw:
  screwdriver:
  shovel:
  stapler:
  string: count mass
  thread: count mass
  toolbox:
  triangle:
  tube:
  wire: count mass
