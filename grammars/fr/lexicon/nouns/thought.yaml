# French nouns: thought.
format: 1

nouns:
  allusion: f
  amnésie: f mass
  analogie: f
  analyse: f
  aperçu: {is: m, cost: 1}
  bon sens: {is: m mass, head: 1 2}
  calcul: m count mass
  cible: f
  cliché: m
  combine: {is: f, cost: 1}
  compréhension: f count mass
  concentration: f mass
  considération: f count mass
  consigne: f
  conviction: f
  croyance: f
  définition: f
  devinette: f
  directive: f
  distraction: f
  doctrine: f
  énigme: f
  fantaisie: f count mass
  fantasme: m count mass
  hallucination: f
  hypothèse: f
  idée fausse: {is: f, head: 1 2}
  idéologie: f
  illusion: f
  indication: f
  indice: m
  inspiration: f count mass
  intellect: m count mass
  interprétation: f
  jugement: m count mass
  légende: f
  logique: {is: f mass, cost: 1}
  méditation: f count mass
  mobile: {is: m, cost: 1}
  motif: m
  mythe: m
  mythologie: f count mass
  observation: f
  perception: f count mass
  perspicacité: f mass
  point de vue: m
  prédiction: f
  présage: m
  prévision: f
  prophétie: f
  QI: {is: m, like: prix}
  raisonnement: m count mass
  rappel: m
  reflet: m count mass
  réflexion: f count mass
  résolution: f
  révélation: f
  rêverie: f
  santé mentale: {is: f mass, head: 1 2}
  signification: f count mass
  spéculation: f count mass
  stéréotype: m
  superstition: f count mass
  supposition: f
  vision: f count mass
