# English nouns: sports.
format: 1

nouns:
  archery: mass
  arena: place
  athlete: human
  athletics: mass
  badminton: mass
  barbell:
  basketball: mass
  bat:
  bodybuilder: human
  bodybuilding: mass
  boxer: human
  boxing: {is: mass, cost: 1}
  bullfight:
  camping: {is: mass, cost: 1}
  champion: human
  championship:
  climber: human
  climbing: {is: mass, cost: 1}
  coach: human
  competition: count mass
  contest:
  cricket: count mass
  cycling: {is: mass, cost: 1}
  cyclist: human
  diver: human
  diving: {is: mass, cost: 1}
  draw: {cost: 2}
  dumbbell:
  fencing: {is: mass, cost: 1}
  final: {cost: 1}
  finalist: human
  finish line:
  fishing: {is: mass, cost: 1, generating cost: -1}
  fishing rod:
  fitness: mass
  football player: human
  footballer: human
  goalie: human
  goalkeeper: human
  gold medal:
  golf course: place
  golfer: human
  gym: place
  gymnasium: place
  gymnast: human
  gymnastics: mass
  halftime: {is: count mass, also: [half-time]}
  handball: mass
  hike:
  hiker: human
  hiking: {is: mass, cost: 1}
  horseback riding: mass
  hunt: {cost: 1}
  hunting: {is: mass, cost: 1}
  jockey: human
  jogging: {is: mass, cost: 1}
  judo: mass
  karate: mass
  locker room: place
  marathon:
  martial art:
  mountain climbing: mass
  mountaineer: human
  mountaineering: mass
  net:
  Olympic Games: pl
  Olympics: pl
  ping-pong: mass
  pitcher:
  racket: {also: [racquet]}
  ranking: {cost: 1}
  referee: human
  relay:
  rematch:
  rider: human
  riding: {is: mass, cost: 2}
  rink: place
  round: {cost: 2, generating cost: -2}
  rowing: {is: mass, cost: 1}
  rugby: mass
  runner: human
  running: {is: mass, cost: 2}
  saddle:
  sailing: {is: mass, cost: 1}
  score:
  semifinal:
  skate:
  skateboard:
  skater: human
  skating: {is: mass, cost: 1}
  skating rink: place
  ski:
  skier: human
  skiing: {is: mass, cost: 1}
  sled:
  sleigh:
  snowboard:
  soccer player: human
  softball: mass
  sportsman: male human
  sprint:
  stadium: place
  sumo: mass
  surfboard:
  surfer: human
  surfing: {is: mass, cost: 1}
  swimmer: human
  swimming: {is: mass, cost: 1, generating cost: -1}
  table tennis: mass
  teammate: human
  tennis court: place
  tennis player: human
  tournament:
  track:
  trainer: human
  trampoline:
  triathlon:
  trophy:
  umpire: human
  victor: human
  volleyball: mass
  walking: {is: mass, cost: 2, generating cost: -2}
  warm-up:
  win: {cost: 2}
  workout:
  World Cup:
  world record:
  wrestler: human
  wrestling: {is: mass, cost: 1}
  yoga: mass
