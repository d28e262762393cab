# French nouns: thought.
format: 1

nouns:
  allusion: f
  analyse: f
  bon sens: {is: m mass, head: 1 2}
  calcul: m count mass
  cible: f
  compréhension: f count mass
  concentration: f mass
  considération: f count mass
  conviction: f
  croyance: f
  devinette: f
  distraction: f
  énigme: f
  hypothèse: f
  illusion: f
  indice: m
  inspiration: f count mass
  jugement: m count mass
  mobile: {is: m, cost: 1}
  motif: m
  observation: f
  point de vue: m
  prédiction: f
  prévision: f
  prophétie: f
  reflet: m count mass
  réflexion: f count mass
  signification: f
  supposition: f
  vision: f count mass
