# English nouns: travel.
format: 1

nouns:
  adventure:
  airplane:
  airport: place
  arrival:
  baggage: mass
  bicycle:
  bike:
  boat:
  bus:
  cab:
  car:
  departure:
  flight:
  harbor: {is: place, also: [harbour]}
  holiday:
  journey:
  license: {also: [licence]}
  luggage: mass
  map:
  motorcycle:
  passport:
  plane:
  port: place
  reservation:
  return:
  seat:
  ship:
  speed: count mass
  station: place
  stop:
  subway:
  suitcase:
  taxi:
  tent:
  ticket:
  tire: {also: [tyre]}
  traffic: mass
  train:
  trip:
  truck:
  vacation: count mass
  vehicle:
  visit:
  walk:
  wheel:
