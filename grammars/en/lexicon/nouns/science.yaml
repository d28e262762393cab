# English nouns: science.
format: 1

nouns:
  acid: count mass
  artificial intelligence: count mass
  asteroid:
  atom:
  axis:
  black hole:
  calcium: mass
  carbon: mass
  carbon dioxide: mass
  chemical: {cost: 1}
  circumference:
  climate change: mass
  combustion: mass
  comet:
  cone:
  constellation:
  cube:
  current: {cost: 1}
  cylinder:
  density: count mass
  diameter:
  dimension:
  eclipse:
  ecosystem:
  electron:
  emission:
  equation:
  equator:
  fluid: count mass
  fossil:
  fraction:
  frequency: count mass
  friction: count mass
  full moon:
  galaxy:
  global warming: mass
  globe:
  greenhouse effect:
  habitat:
  helium: mass
  hemisphere:
  hydrogen: mass
  infinity: mass
  laser:
  latitude:
  light year: unit
  longitude:
  magnet:
  mass: count mass
  mercury: mass
  meteor:
  meteorite:
  mineral:
  molecule:
  multiplication: count mass
  mutation:
  nitrogen: mass
  nucleus:
  observatory: place
  orbit: count mass
  ozone: mass
  particle:
  perimeter:
  pesticide:
  pollution: mass
  potassium: mass
  power plant: place
  power station: place
  prime number:
  pyramid:
  radiation: count mass
  radioactivity: mass
  radius:
  ratio:
  reactor:
  rectangle:
  recycling: {is: mass, cost: 1}
  satellite:
  shooting star:
  sodium: mass
  solar system:
  spacecraft:
  spaceship:
  specimen:
  sphere:
  spiral:
  square root:
  subtraction: count mass
  sulfur: {is: mass, also: [sulphur]}
  theorem:
  uranium: mass
  voltage: count mass
