# French nouns: abstract.
format: 1

nouns:
  abondance: f count mass
  absence: f
  actif: {is: m, cost: 1}
  action: f count mass
  activité: f count mass
  aisance: f mass
  ajout: m
  alternative: f
  ambiguïté: f count mass
  ampleur: f mass
  antécédent: m
  apparence: f
  approche: f
  aptitude: f
  arrière-plan: {is: m, head: 2}
  aspect: m
  astuce: f
  atout: m
  augmentation: f
  avantage: m
  base: f
  bien: {is: m, cost: 2}
  capacité: f
  caractéristique: f
  cas: m
  catégorie: f
  cause: f
  certitude: f count mass
  changement: m count mass
  chaos: m mass
  circonstance: f
  coïncidence: f
  combinaison: f
  commodité: f count mass
  comparaison: f
  complication: f
  concept: m
  conclusion: f
  condition: f
  confusion: f count mass
  connexion: f
  conséquence: f
  contact: m count mass
  contexte: m
  contradiction: f
  contrainte: f
  contraire: m
  contraste: m
  contrôle: m count mass
  critère: m
  cycle: m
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
  distinction: f
  diversité: f mass
  effet: m
  efficacité: f mass
  élément: m
  enjeu: m
  ennui: m
  équilibre: m count mass
  erreur: f
  essai: m
  étape: f
  événement: m
  exactitude: f mass
  exception: f
  excès: m count mass
  existence: f count mass
  explosion: f
  facilité: f mass
  façon: f
  fait: m
  faute: f
  fonction: f
  formalité: f
  gain: m
  genre: m
  harmonie: f count mass
  hasard: m h count mass
  hausse: f h
  idéal: {is: m, cost: 1}
  identité: f
  impact: m
  implication: f
  importance: f mass
  impossibilité: f
  incapacité: f
  incertitude: f count mass
  inconvénient: m
  influence: f count mass
  initiative: f
  inquiétude: f count mass
  intensité: f count mass
  inverse: m
  issue: {is: f, cost: 1}
  limitation: f
  malentendu: m
  manière: f
  manque: m
  matière: f count mass
  mécanisme: m
  merveille: f
  miracle: m
  mission: f
  modèle: m
  mouvement: m
  moyen: m
  mystère: m
  nécessité: f
  norme: f
  notion: f
  nouveauté: f count mass
  noyau: m
  nuance: f
  obstacle: m
  occasion: f
  opération: f
  opposé: {is: m, cost: 1}
  origine: f
  paradoxe: m
  perspective: f
  pertinence: f mass
  phase: f
  phénomène: m
  piège: m
  pieu: m
  point: m
  position: f
  possibilité: f
  potentiel: {is: m mass, cost: 1}
  précision: f mass
  préférence: f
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
  proportion: f
  raison: f
  réalité: f count mass
  référence: f
  ressemblance: f count mass
  ressource: f
  restriction: f
  résultat: m
  risque: m count mass
  ruse: f
  séquence: f
  similitude: f count mass
  simplicité: f mass
  situation: f
  solution: f
  sort: {is: m count mass, cost: 1}
  sorte: f
  souci: m
  source: f
  stabilité: f mass
  statut: m count mass
  stratégie: f
  structure: f
  substance: f count mass
  supériorité: f mass
  symbole: m
  tactique: f
  technique: f
  tendance: f
  tentative: f
  tour: m
  trait: m
  truc: m
  type: m
  urgence: f
  usage: m count mass
  utilisation: f
  utilité: f mass
  variété: f
  vérité: f count mass
  vue: f
