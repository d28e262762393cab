# English nouns: compounds for occasions, trades and institutions.
format: 1

nouns:
  abuse of power: {is: count mass, head: 1}
  all-you-can-eat buffet:
  animal doctor: human
  arm wrestling: mass
  associate professor: human
  baby shower:
  banquet room: place
  bargain price:
  base camp: place
  baseball player: human
  basketball player: human
  bike ride:
  budding writer: human
  business address:
  business cycle:
  business school: place
  business world:
  call center: place
  careless mistake:
  chain reaction:
  charity event:
  checkout counter:
  chemistry set:
  child psychology: mass
  civilian population:
  class clown: human
  class president: human
  cocaine addict: human
  comedy movie:
  computer company:
  consolation prize:
  convention center: place
  crown prince: male human
  decision making: mass
  dentist appointment:
  dog show:
  drug smuggler: human
  family life: count mass
  family tie:
  fellow worker: human
  fender bender:
  filling station: place
  final blow:
  fit of anger: {head: 1}
  food critic: human
  food fight:
  food stamp:
  freshman year: time
  friend request:
  fringe benefit:
  gambling debt:
  garage sale:
  group tour:
  head nurse: human
  health effect:
  hockey player: human
  home run:
  honor roll:
  horse race:
  house specialty:
  household work: mass
  insane asylum: place
  inside joke:
  insider trading: mass
  job market:
  life story:
  life support: mass
  local shop: place
  lunch date:
  mama's boy: male human
  management consultant: human
  marathon race:
  mineral resource:
  moon landing:
  mortgage rate:
  music lover: human
  night flight:
  opera house: place
  parent company:
  personality disorder:
  personnel department:
  planet earth: {is: place, also: [planet Earth]}
  reality show:
  reception desk:
  rejection letter:
  relationship problem:
  response time:
  road accident:
  romance novel:
  rugby player: human
  service station: place
  sharp tongue:
  sheep farmer: human
  shopping district: place
  show business: mass
  slave driver: human
  smoking section: place
  sound engineer: human
  speech therapist: human
  state of shock: {head: 1}
  status report:
  status symbol:
  storm warning:
  stroke of genius: {head: 1}
  suicide note:
  sympathy card:
  tabloid press:
  teaching staff:
  think tank:
  thrift store: place
  ticket window:
  tourist visa:
  traffic ticket:
  trailer park: place
  travel agent: human
  trial separation:
  truck stop: place
  trumpet player: human
  trusted friend: human
  wedding planner: human
  world championship:
