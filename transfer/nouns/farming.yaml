# English and French nouns: farming.
format: 1

nouns:
  cow: vache
  farm: ferme
  farmer: fermier, agriculteur, fermière
  field: champ
  hen: poule
  hog: porc
  horse: cheval
