# French nouns: abstract.
format: 1

nouns:
  absence: f
  action: f count mass
  activité: f count mass
  apparence: f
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
  défi: m
  détail: m
  développement: m count mass
  différence: f
  difficulté: f count mass
  effet: m
  ennui: m
  erreur: f
  étape: f
  événement: m
  explosion: f
  façon: f
  fait: m
  faute: f
  genre: m
  hausse: f h
  importance: f mass
  influence: f count mass
  malentendu: m
  manière: f
  manque: m
  miracle: m
  mission: f
  modèle: m
  mouvement: m
  moyen: m
  mystère: m
  occasion: f
  opération: f
  piège: m
  point: m
  position: f
  possibilité: f
  présence: f
  pression: f count mass
  preuve: f
  problème: m
  progrès: m count mass
  raison: f
  réalité: f count mass
  ressource: f
  résultat: m
  risque: m count mass
  situation: f
  solution: f
  sorte: f
  source: f
  tour: m
  type: m
  urgence: f
  usage: m count mass
  utilisation: f
  vérité: f count mass
  vue: f
