# English nouns: objects of the house, the workshop and the countryside.
format: 1

nouns:
  abacus:
  airfield:
  amplifier:
  anaconda:
  anime: count mass
  antibody:
  artifact:
  awning:
  ballpoint:
  bellows: pl
  bridle:
  bust:
  buttermilk: mass
  cabaret:
  carcass:
  catapult:
  cellophane: mass
  chlorine: mass
  clove:
  clove of garlic: {head: 1}
  cold cuts: pl
  compound:
  conch:
  conditioner: count mass
  contraption:
  cubicle:
  dachshund:
  decoy:
  dentures: pl
  desktop:
  directory:
  dispatch:
  display:
  duffel bag:
  embryo:
  fender:
  find: {cost: 2}
  floss: mass
  freight: mass
  fringe:
  gallows: sg
  gangway:
  gash:
  geyser:
  gruel: mass
  hardwood: mass
  hideaway:
  icicle:
  jigsaw:
  jumper:
  lactose: mass
  lapel:
  levee:
  licorice: mass
  locust:
  luxury hotel:
  microchip:
  milestone:
  mink:
  mitt:
  molar:
  mongrel:
  movies: {cost: 3}
  mutt:
  negligee:
  nook:
  notch:
  opener:
  pedestal:
  pelican:
  pepperoni: mass
  planetarium:
  printing house:
  radium: mass
  recorder:
  relic:
  rosewood: mass
  saloon:
  sandbag:
  sashimi: mass
  scallop:
  seabird:
  seedling:
  sharpener:
  shaver:
  shoreline:
  showroom:
  sideburns: pl
  speakerphone:
  spike:
  spur:
  stag:
  stainless steel: mass
  stationery: mass
  steroid:
  sundae:
  swell: {cost: 2}
  tack:
  talisman:
  teddy:
  tempura: mass
  terrier:
  textile:
  tonic:
  toupee:
  transistor:
  treetop:
  tuft:
  twister:
  vomit: mass
  wake: {cost: 1.5}
  washer:
  wedge:
  wild animal:
