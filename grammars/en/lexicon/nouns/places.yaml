# English nouns: places.
format: 1

nouns:
  accommodation: count mass place
  aisle: place
  alley: place
  apartment building: place
  avenue: place
  barbershop: place
  bend: {is: place, cost: 1}
  birthplace: place
  bistro: place
  block:
  bookshop: place
  booth: place
  boulevard: place
  boundary:
  boutique: place
  brewery: place
  brink:
  bungalow: place
  bunker: place
  butcher shop: place
  cabin: place
  cafeteria: place
  canal: place
  canteen: place
  coffee shop: {is: place, also: [coffeeshop]}
  condo: place
  construction: count mass
  convenience store: place
  cottage: place
  counter: place
  county: place
  courtyard: place
  crossroads: place
  curve: place
  dam: place
  dead end: place
  department store: place
  dike:
  diner: place
  district: place
  ditch: place
  downtown: {is: place, cost: 1}
  driveway: place
  dry cleaner: place
  dump: {is: place, cost: 1}
  dwelling: place
  emergency exit: place
  escalator:
  exterior: place
  facility: place
  fire station: place
  flea market: place
  footbridge: place
  fountain:
  front: place
  ghetto: place
  greenhouse: place
  grocery store: place
  gutter:
  hair salon: place
  hall: place
  hamlet: place
  hardware store: place
  hiding place: place
  hometown: place
  housing: mass place
  hut: place
  hydrant:
  igloo: place
  inside: {is: place, cost: 1}
  interior: place
  intersection: place
  kiosk: place
  lamppost:
  landmark:
  lane: place
  laundromat: place
  lobby: place
  location: place
  lodge: place
  mall: place
  mansion: place
  marketplace: place
  maze: place
  metropolis: place
  mill: place
  mine: {is: place, cost: 2}
  newsstand: place
  northeast:
  northwest:
  nursing home: place
  outside: {is: place, cost: 1}
  outskirts: pl place
  palace: place
  passage: place
  pastry shop: place
  pavement: place
  pizzeria: place
  plaza: place
  prefecture: place
  premises: pl place
  proximity: mass
  pub: place
  queue:
  ranch: place
  rear: place
  refuge: count mass place
  reservoir: place
  residence: place
  retirement home: place
  roadway:
  row:
  ruin: place
  section:
  sector: place
  sewer:
  shack: place
  shelter: place
  shoe store: place
  shop window: place
  shopping center: {is: place, also: [shopping centre]}
  sidewalk: place
  skyscraper: place
  slum: place
  southeast:
  southwest:
  spot: place
  square: place
  stall: place
  stand: {is: place, cost: 2}
  streetlight:
  suburb: place
  surface: place
  surroundings: pl place
  tavern: place
  tunnel: place
  underside:
  verge:
  vicinity: mass
  villa: place
  well: {is: place, cost: 3}
  windmill: place
  zone: place
