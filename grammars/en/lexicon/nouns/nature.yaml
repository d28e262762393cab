# English nouns: nature.
format: 1

nouns:
  air: mass
  beach: place
  branch:
  cave: place
  climate:
  cloud:
  coast: place
  cold: {is: mass, cost: 1}
  darkness: mass
  desert: place
  earth: count mass place
  earthquake:
  environment:
  fire: count mass
  flood:
  flower:
  fog: mass
  forest: place
  grass: mass
  ground:
  heat: mass
  hill: place
  ice: mass
  island: place
  lake: place
  land: mass place
  leaf:
  moon:
  mountain: place
  mud: mass
  nature: mass
  ocean: place
  planet: place
  plant:
  pond: place
  rain: count mass
  river: place
  rock:
  root:
  rose:
  sand: mass
  sea: place
  shade: mass
  shadow:
  sky:
  smoke: mass
  snow: mass
  space: count mass
  star:
  stone: count mass
  storm:
  sun: count mass
  temperature:
  thunderstorm:
  tree:
  valley: place
  wave:
  weather: mass
  wind: count mass
  world: place
