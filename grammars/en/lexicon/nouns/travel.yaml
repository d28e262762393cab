# English nouns: travel.
format: 1

nouns:
  adventure:
  airplane:
  airport: place
  arrival:
  automobile:
  backpack:
  baggage: mass
  bicycle:
  bike:
  boat:
  brake:
  bus:
  bus stop: place
  cab:
  car:
  car park: place
  customs: pl
  departure:
  destination:
  driver's license: {also: [driver's licence, driving licence]}
  driving: {is: mass, cost: 1}
  excursion:
  expedition:
  flight:
  fuel: count mass
  gas station: place
  harbor: {is: place, also: [harbour]}
  headlight:
  helicopter:
  holiday:
  inn: place
  journey:
  landing:
  license: {also: [licence]}
  lighthouse:
  luggage: mass
  map:
  motel: place
  motorcycle:
  parking lot: place
  passport:
  permit:
  plane:
  platform: place
  port: place
  raft:
  railroad:
  railway:
  railway station: place
  reservation:
  return:
  ride: {cost: 1}
  rocket:
  sail:
  seat:
  seat belt: {also: [seatbelt]}
  ship:
  shortcut:
  shuttle:
  speed: count mass
  station: place
  stay: {cost: 1}
  steering wheel:
  stop:
  stroll:
  subway:
  suitcase:
  takeoff:
  tank:
  taxi:
  tent:
  ticket:
  tire: {also: [tyre]}
  tour:
  tourism: mass
  traffic: mass
  traffic jam:
  traffic light:
  train:
  train station: place
  transport: count mass
  transportation: count mass
  trip:
  truck:
  trunk:
  vacation: count mass
  van:
  vehicle:
  visa:
  visit:
  walk:
  wheel:
  windshield: {also: [windscreen]}
  wreck:
