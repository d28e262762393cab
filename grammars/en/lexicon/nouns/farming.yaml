# English nouns: farming.
format: 1

nouns:
  cow: animal
  farm: place
  farmer: human
  field: place
  hen: animal
  hog: animal
  horse: animal
