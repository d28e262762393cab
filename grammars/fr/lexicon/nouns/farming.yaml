# French nouns: farming.
format: 1

nouns:
  agriculteur: m human
  champ: m place
  cheval: m animal
  ferme: f place
  fermier: m human
  fermière: f human
  porc: m count mass animal
  poule: f animal
  vache: f animal
