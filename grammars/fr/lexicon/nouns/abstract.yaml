# French nouns: abstract.
format: 1

nouns:
  abandon: m mass
  absence: f
  action: f count mass
  activité: f count mass
  apparence: f
  appui: m
  augmentation: f
  avantage: m
  capacité: f
  cas: m
  cause: f
  changement: m count mass
  coïncidence: f
  condition: f
  conséquence: f
  contrôle: m count mass
  déclin: m
  défi: m
  dépit: m mass
  détail: m
  développement: m count mass
  différence: f
  difficulté: f count mass
  effet: m count mass
  égard: m
  emprise: f
  ennui: m count mass
  entente: f
  erreur: f
  étape: f
  être: {is: m, cost: 3}
  événement: {is: m, also: [évènement]}
  évidence: f count mass
  explosion: f
  face: f
  façon: f
  fait: {is: m, cost: 1, generating cost: -1}
  faute: f
  genre: m
  hausse: f h
  importance: f mass
  influence: f count mass
  malentendu: m
  manière: f
  manque: {is: m, cost: 1}
  miracle: m
  mission: f
  mode (manière): {is: m, cost: 1}
  modèle: m
  mouvement: m count mass
  moyen: m
  mystère: m
  occasion: f
  opération: f
  opportunité: f
  orientation: f
  permanence: f mass
  piège: m
  point: m
  position: f
  possibilité: f
  présence: f
  pression: f count mass
  preuve: f
  problème: m
  procédé: m
  progrès: m count mass
  progression: f
  provenance: f
  raison: f
  réalité: f count mass
  recours: m count mass
  ressource: f
  résultat: m
  risque: m count mass
  situation: f
  solution: f
  sorte: f
  source: f
  succession: f
  tour: m
  type: m
  urgence: f
  usage: m count mass
  utilisation: f
  venue: f
  vérité: f count mass
  vue: f
