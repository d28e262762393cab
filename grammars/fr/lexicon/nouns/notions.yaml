# French nouns: notions.
format: 1

nouns:
  abondance: f count mass
  accroc: m
  actif: {is: m, cost: 1}
  aisance: f mass
  ajout: m
  alternative: f
  ambiguïté: f count mass
  ampleur: f mass
  anomalie: f
  antécédent: m
  approche: f
  aptitude: f
  arrière-plan: {is: m, head: 2}
  aspect: m
  astuce: f
  atout: m
  base: f
  bien: {is: m mass, cost: 2, generating cost: -2}
  brèche: f
  caractéristique: f
  catégorie: f
  certitude: f count mass
  chaos: m mass sg
  circonstance: f
  clémence: f mass
  combinaison: f
  commodité: f count mass
  comparaison: f
  complication: f
  concept: m
  conclusion: f
  confusion: f count mass
  connexion: f
  contact: m count mass
  contexte: m
  contradiction: f
  contrainte: f
  contraire: m
  contraste: m
  critère: m
  cycle: m
  défaut: m
  démarche: f
  dérangement: m count mass
  désagrément: m count mass
  destin: m count mass
  destinée: f count mass
  distinction: f
  diversion: f
  diversité: f mass
  efficacité: f mass
  élément: m
  enjeu: m
  entourage: m
  équilibre: m count mass
  essai: m
  exactitude: f mass
  exception: f
  excès: m count mass
  existence: f count mass
  facilité: f mass
  faille: f
  fonction: f
  formalité: f
  fraternité: f count mass
  gain: m
  harmonie: f count mass
  hasard: m h count mass
  hic: m h
  idéal: {is: m, cost: 1}
  identité: f
  immunité: f mass
  impact: m
  implication: f
  impossibilité: f
  incapacité: f
  incertitude: f count mass
  inconvénient: m
  initiative: f
  inquiétude: f count mass
  intensité: f count mass
  inverse: m
  isolement: m mass
  issue: {is: f, cost: 0.5}
  limitation: f
  matière: f count mass
  mécanisme: m
  merveille: f
  nécessité: f
  norme: f
  notion: f
  nouveauté: f count mass
  noyau: m
  nuance: f
  obstacle: m
  onglet: m
  opposé: {is: m, cost: 1}
  origine: f
  paradoxe: m
  perspective: f
  pertinence: f mass
  phase: f
  phénomène: m
  pieu: m
  potentiel: {is: m mass, cost: 1}
  précision: f mass
  préférence: f
  préoccupation: f
  prétention: f
  principe: m
  priorité: f
  probabilité: f
  processus: m
  projection: f
  proportion: f
  protocole: m
  rangement: m mass
  référence: f
  résidu: m
  ressemblance: f count mass
  restriction: f
  ruée: f count mass
  ruse: f
  séquence: f
  similitude: f count mass
  simplicité: f mass
  sort: {is: m count mass, cost: 1, generating cost: -1}
  souci: m count mass
  spécialisation: f count mass
  stabilité: f mass
  statut: m count mass
  stockage: m mass
  stratégie: f
  structure: f
  substance: f count mass
  supériorité: f mass
  sûreté: f mass
  symbole: m
  tactique: f
  technique: f count mass
  tendance: f
  tentative: f
  trait: m
  trajectoire: f
  truc: m
  utilité: f mass
  variété: f
  vestige: m
