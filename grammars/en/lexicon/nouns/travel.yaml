# English nouns: travel.
format: 1

nouns:
  adventure: count mass
  airline:
  airline ticket:
  airplane: {also: [aeroplane]}
  airport: place
  arrival:
  ascent:
  automobile:
  aviation: mass
  backpack:
  baggage: mass sg
  bicycle:
  bike:
  boarding: {is: mass, cost: 1}
  boarding pass:
  boat:
  booking: {cost: 1}
  brake:
  bus:
  bus stop: place
  cab:
  campground: place
  campsite: place
  car:
  car park: place
  climb: {cost: 1}
  crossing: {cost: 1}
  crosswalk: place
  cruise:
  customs: pl
  departure:
  descent:
  destination:
  detour:
  dock: place
  driver's license: {also: [driver's licence, driving licence]}
  driving: {is: mass, cost: 1}
  excursion:
  expedition:
  expressway: place
  flight:
  foreign country: place
  freeway: place
  front desk: place
  fuel: count mass
  gas station: place
  hammock:
  harbor: {is: place, also: [harbour]}
  headlight:
  helicopter:
  hitchhiking: {is: mass, cost: 1}
  holiday:
  hostel: place
  hotel room: place
  inn: place
  itinerary:
  journey:
  landing:
  layover:
  license: {also: [licence]}
  lighthouse:
  lodging: count mass
  luggage: mass sg
  map:
  motel: place
  motorcycle:
  motorway: place
  navigation: mass
  one-way ticket:
  parking: {is: mass, cost: 1}
  parking lot: place
  parking space: place
  pass: {cost: 2}
  passport:
  permit:
  piece of luggage:
  pier: place
  plane:
  plane ticket:
  platform: place
  port: place
  pothole:
  public transport: mass
  public transportation: mass
  raft:
  railroad:
  railway:
  railway station: place
  ramp:
  red light:
  reservation:
  resort: place
  return: {cost: 0.5, generating cost: -0.5}
  return ticket:
  ride: {cost: 0.5, generating cost: -0.5}
  road sign:
  rocket:
  round trip:
  round-trip ticket:
  roundabout: place
  route:
  runway: place
  safari:
  sail:
  seat:
  seat belt: {also: [seatbelt]}
  ship:
  shortcut:
  shuttle:
  sightseeing: mass
  sleeping bag:
  speed: count mass
  speed limit:
  station: place
  stay: {cost: 0.5, generating cost: -0.5}
  steering wheel:
  stop: {cost: 0.5, generating cost: -0.5}
  stop sign:
  stopover:
  stroll:
  subway:
  suitcase:
  takeoff:
  tank:
  taxi:
  tent:
  terminal: {is: place, cost: 1}
  ticket:
  ticket office: place
  time zone:
  tire: {also: [tyre]}
  tour:
  tourism: mass
  traffic: mass sg
  traffic jam:
  traffic light:
  trail: place
  train:
  train station: place
  transport: count mass
  transportation: count mass
  travel: {is: mass count, cost: 1}
  travel agency: place
  trip:
  truck:
  trunk:
  U-turn:
  vacation: count mass
  van:
  vehicle:
  visa:
  visit:
  voyage:
  walk:
  wharf: place
  wheel:
  windshield: {also: [windscreen]}
  wreck:
  youth hostel: place
