# English nouns: religion.
format: 1

nouns:
  astrology: mass
  cemetery: place
  Christian: {is: human, cost: 1}
  Christianity: mass
  cross:
  devil: human
  eternity: count mass
  fairy: female human
  giant: human
  grave:
  heaven: count mass place
  hell: count mass place
  magic: mass
  monk: male human
  monster:
  Muslim: {is: human, cost: 1}
  paradise: count mass place
  prayer: count mass
  saint: human
  shrine: place
  sin: count mass
  temple: place
  tomb:
  UFO:
  witch: female human
  wizard: male human
