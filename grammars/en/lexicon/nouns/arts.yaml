# English nouns: arts.
format: 1

nouns:
  acrobat: human
  artwork:
  award:
  backstage: {is: mass, cost: 1}
  ballerina: female human
  box office: place
  calligraphy: mass
  canvas:
  caricature:
  cartoon:
  cartoonist: human
  casino: place
  ceramic: {is: count mass, cost: 1}
  channel:
  circus: place
  clown: human
  collection:
  comedian: human
  comedy: count mass
  craft:
  craze:
  decoration:
  design: count mass
  documentary:
  drama: count mass
  dramatist: human
  DVD:
  easel:
  engraving: {cost: 1}
  exhibit: {cost: 1}
  exhibition:
  fad:
  farce:
  fashion: count mass
  festival:
  film director: human
  filming: {is: mass, cost: 1}
  filmmaker: human
  frame:
  fresco:
  gallery: place
  genre:
  horror film:
  horror movie:
  intermission:
  juggler: human
  kite:
  leisure: count mass
  memorial: place
  monument: place
  movie star: human
  movie theater: {is: place, also: [movie theatre]}
  oil painting:
  origami: mass
  ornament:
  paint: count mass
  paintbrush:
  parody:
  pastime:
  performer: human
  photography: mass
  play: {cost: 1, generating cost: -1}
  playwright: human
  poker: mass
  portrait:
  pottery: mass
  premiere:
  puppet:
  puzzle:
  reception:
  replica:
  satire: count mass
  screenwriter: human
  script:
  sculptor: human
  sculpture: count mass
  self-portrait:
  selfie:
  series:
  snapshot:
  snowman:
  soap opera:
  stage:
  statue:
  studio: place
  stuntman: human
  thriller:
  trailer:
  watercolor: {is: count mass, also: [watercolour]}
  web: {also: [Web]}
  western: {cost: 1}
  work of art:
