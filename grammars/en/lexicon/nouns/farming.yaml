# English nouns: farming.
format: 1

nouns:
  agriculture: mass
  barn: place
  bull: animal
  calf: animal
  chicken: count mass animal
  corn: mass
  cow: animal
  crop:
  donkey: animal
  duck: animal
  farm: place
  farmer: human
  fence:
  field: place
  goat: animal
  goose: animal
  harvest:
  hay: mass
  hen: animal
  herd:
  hog: animal
  horse: animal
  lamb: count mass animal
  pig: animal
  rooster: animal
  seed:
  sheep: animal
  tractor:
  wheat: mass
