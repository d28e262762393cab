# English nouns: things of the house, the town and the table.
format: 1

nouns:
  bad check:
  barnyard: place
  bicycle chain:
  bike chain:
  chicken soup: count mass
  dog collar:
  electric blanket:
  fishing village: place
  flaxseed: count mass
  food coloring: count mass
  four-leaf clover:
  full-face helmet:
  icing: mass
  icing on the cake: mass
  keycard: {also: [key card]}
  oil level:
  parapet:
  piece of baggage: {head: 1}
  piece of meat: {head: 1}
  racetrack:
  racing game:
  recipe book:
  rice cooker:
  school textbook:
  swordfish: animal count mass
  thumbnail:
  tourist destination:
  Twitter account:
