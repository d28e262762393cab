# English nouns: nature.
format: 1

nouns:
  air: mass
  altitude:
  apple tree:
  ash: count mass
  atmosphere:
  beach: place
  blizzard:
  branch:
  brook: place
  bush:
  cave: place
  cliff: place
  climate:
  cloud: count mass
  coast: place
  cold: {is: mass, cost: 1, generating cost: -1}
  darkness: mass
  dawn: {is: count mass time, cost: 0.5}
  desert: place
  drought:
  earth: {is: count mass place, also: [Earth]}
  earthquake:
  environment:
  eruption:
  fir:
  fire: count mass
  flame: count mass
  flood:
  flower:
  fog: mass
  forest: place
  frost: count mass
  grass: mass
  gravity: mass
  ground: {cost: 0.5, generating cost: -0.5}
  heat: mass
  hill: place
  horizon:
  hurricane:
  ice: mass
  iceberg:
  island: place
  jungle: place
  lake: place
  land: count mass place
  landscape:
  leaf:
  lightning: mass sg
  lily:
  meadow: place
  moon: {also: [Moon]}
  mount:
  mountain: place
  mud: mass
  nature: mass
  ocean: place
  orchard: place
  oxygen: mass
  pebble:
  petal:
  planet: place
  plant:
  pole:
  pond: place
  puddle:
  rain: count mass
  rainbow:
  ray:
  river: place
  rock: count mass
  root:
  rose: {cost: 0.5, generating cost: -0.5}
  sand: mass
  scenery: mass sg
  sea: place
  shade: count mass
  shadow: count mass
  shore: place
  sky:
  slope:
  smoke: mass
  snow: mass
  snowstorm:
  soil: count mass
  space: count mass
  species:
  star:
  steam: mass
  stone: count mass
  storm:
  straw: count mass
  stream: place
  sun: {is: count mass, also: [Sun]}
  sunrise: count mass
  sunset: count mass
  temperature: count mass
  thunder: mass
  thunderstorm:
  tide:
  tree:
  typhoon:
  universe: place
  valley: place
  volcano: place
  wave:
  weather: mass sg
  weather forecast:
  weed:
  wind: count mass
  world: place
