# English nouns: places.
format: 1

nouns:
  accommodation: count mass place
  alley: place
  bend: {is: place, cost: 1}
  cabin: place
  cafeteria: place
  construction: count mass
  cottage: place
  counter: place
  crossroads: place
  curve: place
  dead end: place
  department store: place
  ditch: place
  downtown: {is: place, cost: 1}
  driveway: place
  exterior: place
  front: place
  greenhouse: place
  grocery store: place
  hall: place
  hiding place: place
  hometown: place
  housing: mass place
  hut: place
  inside: {is: place, cost: 1}
  interior: place
  intersection: place
  lane: place
  lobby: place
  location: place
  mall: place
  mansion: place
  maze: place
  mill: place
  mine: {is: place, cost: 2}
  outside: {is: place, cost: 1}
  palace: place
  passage: place
  pavement: place
  pub: place
  queue:
  ranch: place
  rear: place
  residence: place
  row:
  ruin: place
  section:
  sector: place
  shelter: place
  shop window: place
  shopping center: {is: place, also: [shopping centre]}
  sidewalk: place
  spot: place
  square: place
  suburb: place
  surface: place
  tunnel: place
  well: {is: place, cost: 3}
