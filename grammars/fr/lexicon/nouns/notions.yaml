# French nouns: notions.
format: 1

nouns:
  abondance: f count mass
  actif: {is: m, cost: 1}
  aisance: f mass
  ajout: m
  ambiguïté: f count mass
  ampleur: f mass
  antécédent: m
  aptitude: f
  arrière-plan: {is: m, head: 2}
  atout: m
  bien: {is: m mass, cost: 2}
  caractéristique: f
  certitude: f count mass
  chaos: m mass
  commodité: f count mass
  complication: f
  confusion: f count mass
  contradiction: f
  contrainte: f
  contraste: m
  critère: m
  cycle: m
  distinction: f
  diversité: f mass
  efficacité: f mass
  enjeu: m
  exactitude: f mass
  excès: m count mass
  facilité: f mass
  formalité: f
  gain: m
  harmonie: f count mass
  idéal: {is: m, cost: 1}
  impact: m
  implication: f
  impossibilité: f
  incapacité: f
  incertitude: f count mass
  initiative: f
  intensité: f count mass
  limitation: f
  mécanisme: m
  merveille: f
  nouveauté: f count mass
  noyau: m
  nuance: f
  paradoxe: m
  perspective: f
  pertinence: f mass
  pieu: m
  potentiel: {is: m mass, cost: 1}
  précision: f mass
  préférence: f
  proportion: f
  référence: f
  ressemblance: f count mass
  restriction: f
  séquence: f
  similitude: f count mass
  simplicité: f mass
  stabilité: f mass
  statut: m count mass
  structure: f
  substance: f count mass
  supériorité: f mass
  tactique: f
  technique: f
  trait: m
  utilité: f mass
