# English nouns: transport.
format: 1

nouns:
  air travel: mass
  airliner:
  airplane accident:
  airplane crash:
  airplane ticket:
  aisle seat:
  arrival time:
  automobile accident:
  biker: human
  blinker:
  bus ticket:
  camper: human
  car crash:
  car door:
  car seat:
  carry-on luggage: mass
  closing time: count mass
  cruise ship:
  departure time:
  dining car:
  dinner time: mass
  driver license:
  driving licence:
  driving license:
  driving test:
  first class: mass
  fork in the road: {head: 1}
  freight train:
  front seat:
  gas tank:
  gearbox:
  green light:
  guided tour:
  hand luggage: mass
  jalopy:
  jet plane:
  lunch time: mass
  manual transmission:
  model airplane:
  model plane:
  motorcyclist: human
  paper airplane:
  paper plane:
  parking meter:
  parking place:
  parking spot:
  plane crash:
  race car:
  racing car:
  railroad crossing:
  railroad station: place
  railroad track:
  rental car:
  road map:
  road work: mass
  roof rack:
  school trip:
  slowdown:
  space shuttle:
  steam engine:
  steam train:
  stick shift:
  street sign:
  tourist attraction:
  traffic rule:
  traffic sign:
  traffic signal:
  train track:
  turn signal:
  window seat:
  world map:
