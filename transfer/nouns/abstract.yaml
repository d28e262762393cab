# English and French nouns: abstract.
format: 1

nouns:
  ability: capacité
  absence: absence
  action: action
  activity: activité
  advantage: avantage
  appearance: apparence
  case: cas
  cause: cause
  challenge: défi
  chance: {fr: chance, cost: {fr-en: 1}}
  change: changement
  coincidence: coïncidence
  condition: condition
  consequence: conséquence
  control: contrôle
  detail: détail
  development: développement
  difference: différence
  difficulty: difficulté
  effect: effet
  emergency: urgence
  event: événement
  explosion: explosion
  fact: fait
  fault: faute
  importance: importance
  increase: augmentation, hausse
  influence: influence
  kind, sort: sorte, genre
  lack: manque
  miracle: miracle
  mission: mission
  mistake, error: erreur
  misunderstanding: malentendu
  model: modèle
  movement: mouvement
  mystery: mystère
  operation: opération
  opportunity: occasion
  point: point
  position: position
  possibility: possibilité
  presence: présence
  pressure: pression
  problem: problème
  progress: progrès
  proof, evidence: preuve
  reality: réalité
  reason: raison
  resource: ressource
  result: résultat
  risk: risque
  situation: situation
  solution: solution
  source: source
  step: étape
  trap: piège
  trouble: [ennui, {fr: problème, cost: {fr-en: 1}}]
  truth: vérité
  turn: tour
  type: type
  use: utilisation, usage
  view: vue
  way, manner: [façon, manière, moyen, {fr: chemin, cost: {fr-en: 1}}]

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / evidence.n :number sg)"
    fr: "(x / preuve.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / progress.n :number sg)"
    fr: "(x / progrès.n :number pl)"
