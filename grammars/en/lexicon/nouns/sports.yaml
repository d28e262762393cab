# English nouns: sports.
format: 1

nouns:
  athlete: human
  basketball: mass
  bat:
  boxer: human
  camping: {is: mass, cost: 1}
  champion: human
  championship:
  climbing: {is: mass, cost: 1}
  coach: human
  competition: count mass
  contest:
  cyclist: human
  fishing: {is: mass, cost: 1}
  golfer: human
  gym: place
  hike:
  hiking: {is: mass, cost: 1}
  hunt: {cost: 1}
  hunting: {is: mass, cost: 1}
  karate: mass
  marathon:
  net:
  Olympic Games: pl
  Olympics: pl
  racket: {also: [racquet]}
  runner: human
  score:
  skate:
  ski:
  skiing: {is: mass, cost: 1}
  stadium: place
  surfing: {is: mass, cost: 1}
  swimmer: human
  swimming: {is: mass, cost: 1}
  teammate: human
  track:
  trainer: human
  trophy:
