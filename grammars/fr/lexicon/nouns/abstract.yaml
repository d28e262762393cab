# French nouns: abstract.
format: 1

nouns:
  absence: f
  action: f count mass
  activité: f count mass
  alternative: f
  apparence: f
  approche: f
  aspect: m
  astuce: f
  augmentation: f
  avantage: m
  base: f
  capacité: f
  cas: m
  catégorie: f
  cause: f
  changement: m count mass
  circonstance: f
  coïncidence: f
  combinaison: f
  comparaison: f
  concept: m
  conclusion: f
  condition: f
  connexion: f
  conséquence: f
  contact: m count mass
  contexte: m
  contraire: m
  contrôle: m count mass
  défaut: m
  défi: m
  dérangement: m count mass
  désagrément: m count mass
  destin: m count mass
  destinée: f count mass
  détail: m
  développement: m count mass
  différence: f
  difficulté: f count mass
  effet: m
  élément: m
  ennui: m
  équilibre: m count mass
  erreur: f
  essai: m
  étape: f
  événement: m
  exception: f
  existence: f count mass
  explosion: f
  façon: f
  fait: m
  faute: f
  fonction: f
  genre: m
  hasard: m h count mass
  hausse: f h
  identité: f
  importance: f mass
  inconvénient: m
  influence: f count mass
  inquiétude: f count mass
  inverse: m
  issue: {is: f, cost: 1}
  malentendu: m
  manière: f
  manque: m
  matière: f count mass
  miracle: m
  mission: f
  modèle: m
  mouvement: m
  moyen: m
  mystère: m
  nécessité: f
  norme: f
  notion: f
  obstacle: m
  occasion: f
  opération: f
  opposé: {is: m, cost: 1}
  origine: f
  phase: f
  phénomène: m
  piège: m
  point: m
  position: f
  possibilité: f
  préoccupation: f
  présence: f
  pression: f count mass
  preuve: f
  principe: m
  priorité: f
  probabilité: f
  problème: m
  processus: m
  progrès: m count mass
  raison: f
  réalité: f count mass
  ressource: f
  résultat: m
  risque: m count mass
  ruse: f
  situation: f
  solution: f
  sort: {is: m count mass, cost: 1}
  sorte: f
  souci: m
  source: f
  stratégie: f
  symbole: m
  tendance: f
  tentative: f
  tour: m
  truc: m
  type: m
  urgence: f
  usage: m count mass
  utilisation: f
  variété: f
  vérité: f count mass
  vue: f
