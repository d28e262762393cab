# French nouns: abstract.
format: 1

nouns:
  abandon: m mass
  absence: f
  action: f count mass
  activité: f count mass
  alternative: f
  apparence: f
  approche: f
  appui: m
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
  déclin: m
  défaut: m
  défi: m
  dépit: m mass
  dérangement: m count mass
  désagrément: m count mass
  destin: m count mass
  destinée: f count mass
  détail: m
  développement: m count mass
  différence: f
  difficulté: f count mass
  effet: m count mass
  égard: m
  élément: m
  emprise: f
  ennui: m count mass
  entente: f
  équilibre: m count mass
  erreur: f
  essai: m
  étape: f
  être: {is: m, cost: 3}
  événement: m
  évidence: f count mass
  exception: f
  existence: f count mass
  explosion: f
  face: f
  façon: f
  fait: {is: m, cost: 1}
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
  manque: {is: m, cost: 1}
  matière: f count mass
  miracle: m
  mission: f
  mode (manière): {is: m, cost: 1}
  modèle: m
  mouvement: m count mass
  moyen: m
  mystère: m
  nécessité: f
  norme: f
  notion: f
  obstacle: m
  occasion: f
  opération: f
  opportunité: f
  opposé: {is: m, cost: 1}
  orientation: f
  origine: f
  permanence: f mass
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
  procédé: m
  processus: m
  progrès: m count mass
  progression: f
  provenance: f
  raison: f
  réalité: f count mass
  recours: m count mass
  ressource: f
  résultat: m
  risque: m count mass
  ruse: f
  situation: f
  solution: f
  sort: {is: m count mass, cost: 1}
  sorte: f
  souci: m count mass
  source: f
  stratégie: f
  succession: f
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
  venue: f
  vérité: f count mass
  vue: f
