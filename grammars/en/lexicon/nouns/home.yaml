# English nouns: home.
format: 1

nouns:
  apartment: place
  armchair:
  attic: place
  basement: place
  bath:
  bathroom: place
  bed: count mass
  bedroom: place
  bench:
  blanket:
  bottle:
  bowl:
  candle:
  carpet:
  ceiling:
  chair:
  clock:
  closet: place
  corridor: place
  couch:
  cup:
  cupboard:
  curtain:
  desk:
  door:
  drawer:
  elevator:
  floor:
  fork:
  fridge:
  furniture: mass sg
  garage: place
  garden: place
  gate:
  glass: count mass
  hallway: place
  home: place count mass
  house: place
  key:
  kitchen: place
  knife:
  lamp:
  lawn:
  living room: place
  lock:
  mirror:
  oven:
  pan:
  pillow:
  plate:
  refrigerator:
  roof:
  room: place count mass
  rug:
  shelf:
  shower:
  soap: mass
  sofa:
  spoon:
  staircase:
  stairs: pl
  table:
  toilet: place
  towel:
  vase:
  wall:
  window:
  yard: place
