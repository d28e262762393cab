# English nouns: things of the house, the town and the table.
format: 1

nouns:
  art book:
  bad check:
  barnyard: place
  bicycle chain:
  bike chain:
  chicken soup: count mass
  dark glasses: pl
  dog collar:
  electric blanket:
  elevator button:
  enemy territory: place count mass
  fishing village: place
  flaxseed: count mass
  food coloring: count mass
  four-leaf clover:
  frosting: mass
  full-face helmet:
  icing on the cake: mass
  ink cartridge:
  ink jet cartridge:
  inkjet cartridge:
  keycard: {also: [key card]}
  locking mechanism:
  oil level:
  owner's manual:
  parapet:
  parking fine:
  passenger airplane:
  passenger plane:
  piece of baggage: {head: 1}
  piece of meat: {head: 1}
  power supply:
  racetrack:
  racing game:
  recipe book:
  rice cooker:
  riding club:
  sailing club:
  school textbook:
  ski glove:
  square meal:
  swordfish: animal count mass
  three-room apartment: place
  thumbnail:
  tourist destination:
  Twitter account:
  Wi-Fi password:
  wifi password:
