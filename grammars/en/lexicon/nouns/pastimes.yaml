# English nouns: pastimes.
format: 1

nouns:
  ace:
  amusement: count mass
  amusement park: place
  balloon:
  banquet:
  billiards: mass
  bingo: mass
  birthday gift:
  birthday party:
  birthday present:
  board game:
  bonfire:
  bouquet:
  bowling: {is: mass, cost: 1}
  campfire:
  card game:
  carnival:
  carousel:
  celebration: count mass
  checkers: mass
  Christmas tree:
  crossword:
  crossword puzzle:
  dart:
  dice: {like: sheep}
  disguise: count mass
  domino:
  entertainment: count mass
  fair: {cost: 2}
  feast:
  Ferris wheel:
  firecracker:
  fireworks: pl
  flirt: {cost: 1}
  gala:
  gambling: {is: mass, cost: 1}
  gardening: {is: mass, cost: 1}
  garland:
  hide-and-seek: mass
  hot spring: place
  jigsaw puzzle:
  knitting: {is: mass, cost: 1}
  magic trick:
  mahjong: mass
  marble: count mass
  merry-go-round:
  nightclub: place
  nightlife: mass
  outing:
  parade:
  pawn:
  procession:
  public holiday: time
  relaxation: mass
  reunion:
  roller coaster:
  roulette: mass
  sandbox:
  sandcastle:
  sauna: place
  seesaw:
  sewing: {is: mass, cost: 1}
  slide: {cost: 1}
  snowball:
  spinning top:
  stuffed animal:
  swing: {cost: 1}
  teddy bear:
  treat: {cost: 1}
