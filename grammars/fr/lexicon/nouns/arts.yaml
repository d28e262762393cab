# French nouns: arts.
format: 1

nouns:
  bal: m
  bonhomme de neige: m
  boule: f
  cadre: m
  casino: m place
  casse-tête: {is: m, like: prix}
  cerf-volant: m
  cirque: m place
  clown: m human
  collection: f
  comédie: f count mass
  décoration: f
  documentaire: m
  DVD: {is: m, like: prix}
  exposition: f
  festival: m
  galerie: f place
  loisir: m count mass
  mode: f count mass
  photographie: f count mass
  pièce de théâtre: f
  poker: m mass
  portrait: m
  puzzle: m
  réception: f
  scénario: m
  sculpture: f count mass
  selfie: m
  série: f
  stade: m
  statue: f
  studio: m place
  toile: f
  web: m
