# English nouns: farming.
format: 1

nouns:
  agriculture: mass
  barley: mass
  barn: place
  beehive:
  breeding: {is: mass, cost: 1}
  bull: animal
  calf: animal
  chicken: count mass animal
  chicken coop: place
  colt: animal
  compost: mass
  corn: mass
  cow: animal
  crop:
  donkey: animal
  duck: animal count mass
  enclosure: place
  ewe: animal
  farm: place
  farmer: human
  farmhouse: place
  farming: {is: mass, cost: 1}
  fence:
  fertilizer: {is: count mass, also: [fertiliser]}
  field: place
  flock:
  foal: animal
  goat: animal
  goose: animal
  harvest:
  hay: mass
  haystack:
  hen: animal
  henhouse: place
  herd:
  hive:
  hoe:
  hog: animal
  horse: animal
  horseshoe:
  hose:
  irrigation: mass
  lamb: count mass animal
  lawn mower: {also: [lawnmower]}
  leash:
  livestock: mass
  manure: mass
  mare: animal
  mower:
  oat:
  ox: animal
  paddock: place
  paddy: place
  pasture: count mass place
  pig: animal
  piglet: animal
  pigsty: place
  pitchfork:
  plantation: place
  plow: {also: [plough]}
  poultry: mass
  rake:
  ram: animal
  rein:
  rice field: place
  rooster: animal
  rye: mass
  scarecrow:
  seed:
  sheep: animal
  slaughterhouse: place
  soy: mass
  soybean:
  spade:
  stable: {is: place, cost: 1}
  stallion: animal
  sugar cane: {is: mass, also: [sugarcane]}
  tractor:
  vegetable garden: place
  watering can:
  wheat: mass
  wheelbarrow:
  whip:
  yield: {cost: 1}
