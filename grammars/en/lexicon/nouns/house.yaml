# English nouns: house.
format: 1

nouns:
  air conditioner:
  air conditioning: mass
  alarm:
  alarm clock:
  arch:
  ashtray:
  back door:
  backyard: {is: place, also: [back yard]}
  balcony: place
  banister:
  bathtub:
  bedding: mass
  bedside:
  bedside table:
  bin:
  bleach: mass
  blind: {cost: 2}
  boiler:
  bolt:
  bookcase:
  bookshelf:
  broom:
  bulb:
  bunk:
  cabinet:
  can: {cost: 4, generating cost: -4}
  candlestick:
  cellar: place
  chandelier:
  chimney:
  clothesline:
  coffee table:
  comb:
  comforter:
  cosmetic: {cost: 1}
  cradle:
  cushion:
  dental floss: mass
  deodorant: count mass
  detergent: count mass
  dining room: place
  dishwasher:
  dome:
  doorbell:
  doorknob:
  doormat:
  doorstep: place
  doorway: place
  dresser:
  dryer:
  entryway: place
  facade:
  faucet:
  fire extinguisher:
  fireplace:
  flat: {is: place, cost: 2}
  freezer:
  front door:
  frying pan:
  furnace:
  futon:
  garbage: mass sg
  garbage can:
  ground floor: place
  guest room: place
  hair dryer:
  hairbrush:
  handle: {cost: 1, generating cost: -1}
  handrail:
  hanger:
  heater:
  heating: {is: mass, cost: 1}
  hinge:
  housework: mass sg
  insulation: mass
  ironing: {is: mass, cost: 1}
  jar:
  key ring:
  keychain:
  keyhole:
  Kleenex:
  lampshade:
  lantern:
  laundry: mass
  lavatory: place
  ledge:
  lid:
  light bulb: {also: [lightbulb]}
  litter: mass
  loft: place
  lounge: place
  mailbox:
  mat:
  mattress:
  microwave:
  mop:
  mug:
  nail clipper:
  nail polish: mass
  napkin:
  nightstand:
  padlock:
  pane:
  parasol:
  parlor: place
  partition:
  patio: place
  piece of furniture:
  pillar:
  pillowcase:
  plumbing: mass
  porch: place
  pot:
  quilt:
  rack:
  rag:
  railing:
  razor:
  remote: {cost: 1}
  remote control:
  restroom: place
  rocking chair:
  rubbish: mass
  shampoo: count mass
  shaving cream: mass
  shed: {is: place, cost: 1, generating cost: -1}
  shutter:
  sill:
  sink:
  smoke detector:
  sponge:
  stairway: place
  stairwell: place
  stool:
  storeroom: place
  stove:
  sunscreen: mass
  switch:
  tap:
  terrace: place
  threshold: place
  tile:
  toilet paper: mass
  toothbrush: {also: [tooth brush]}
  toothpaste: mass
  trapdoor:
  trash: mass sg
  trash can:
  tray:
  tub:
  tweezers: pl
  vacuum cleaner:
  veranda: place
  wallpaper: mass
  wardrobe:
  washbasin:
  washing machine:
  washroom: place
  wastebasket:
  windowpane:
  windowsill:
