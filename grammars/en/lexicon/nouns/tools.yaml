# English nouns: tools.
format: 1

nouns:
  adhesive tape: mass
  alloy:
  aluminum: {is: mass, also: [aluminium]}
  angle:
  asphalt: mass
  barrier:
  blade:
  blog:
  board:
  brass: mass
  brick: count mass
  bronze: mass
  bubble:
  bundle:
  cable:
  cardboard: mass
  cement: mass
  chainsaw:
  charcoal: mass
  chisel:
  chunk:
  column:
  component:
  concrete: {is: mass, cost: 1}
  contact lens:
  copper: mass
  cord:
  crack:
  crank:
  crowbar:
  crystal: count mass
  drill:
  dye: {is: count mass, cost: 1}
  flashlight:
  fragment:
  fuse:
  gizmo:
  glue: mass
  granite: mass
  grease: mass
  grid:
  hacksaw:
  hatchet:
  hook:
  ivory: mass
  kit:
  knob:
  knot:
  laptop:
  lead: {is: mass, cost: 2}
  lens:
  lever:
  lighter: {cost: 1}
  liquid: count mass
  loop:
  material: count mass
  mix: {cost: 1}
  mixture:
  mold: {is: count mass, also: [mould]}
  panel:
  pattern:
  penknife:
  petroleum: mass
  pickaxe:
  pin:
  pipe:
  plank:
  plaque:
  plaster: mass
  platinum: mass
  pliers: pl
  pocketknife:
  powder: count mass
  pulley:
  raw material:
  reel:
  rod:
  rubber: mass
  rubber band:
  rust: mass
  safety pin:
  sandpaper: mass
  saw: {cost: 4}
  scaffolding: mass
  scale:
  Scotch tape: mass
  scrap: count mass
  screw:
  screwdriver:
  sewing machine:
  shears: pl
  shovel:
  slab:
  slate: count mass
  sledgehammer:
  slot:
  spool:
  staple:
  stapler:
  stepladder:
  string: count mass
  strip: {cost: 1, generating cost: -1}
  tape measure:
  tar: mass
  thingy:
  thread: count mass
  thumbtack:
  toolbox:
  torch:
  triangle:
  tube:
  varnish: mass
  wax: mass
  wire: count mass
  wrench:
  zinc: mass
