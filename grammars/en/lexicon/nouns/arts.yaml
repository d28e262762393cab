# English nouns: arts.
format: 1

nouns:
  canvas:
  casino: place
  channel:
  circus: place
  clown: human
  collection:
  comedy: count mass
  decoration:
  documentary:
  drama: count mass
  DVD:
  exhibition:
  fashion: count mass
  festival:
  frame:
  gallery: place
  kite:
  leisure: count mass
  paint: count mass
  pastime:
  photography: mass
  play: {cost: 1}
  poker: mass
  portrait:
  puzzle:
  reception:
  script:
  sculpture: count mass
  selfie:
  series:
  snowman:
  stage:
  statue:
  studio: place
  web:
