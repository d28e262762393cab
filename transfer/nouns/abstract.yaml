# English and French nouns: abstract.
format: 1

nouns:
  ability: capacité
  absence: absence
  action: action
  activity: activité
  advantage: avantage
  alternative: alternative
  appearance: apparence, apparition
  approach: approche
  aspect: aspect
  attempt, try: [tentative, {fr: essai, cost: {fr-en: 1}}]
  balance: équilibre
  basis, base: base
  benefit: [{fr: avantage, cost: {fr-en: 1}}, {fr: bénéfice, cost: {fr-en: 1}}]
  case: cas
  category: catégorie
  cause: cause
  challenge: défi
  chance: [{fr: chance, cost: {fr-en: 1}}, {fr: occasion, cost: {fr-en: 2}}, hasard]
  change: changement, monnaie
  circumstance: circonstance
  coincidence: coïncidence
  combination: combinaison
  comparison: comparaison
  concept: concept
  conclusion: conclusion
  condition: condition
  connection: [connexion, {fr: lien, cost: {fr-en: 1}}]
  consequence: conséquence
  contact: contact
  context: contexte
  control: contrôle
  detail: détail
  development: développement
  difference: différence
  difficulty: difficulté
  disadvantage, drawback: inconvénient
  effect: effet
  element: élément
  emergency: urgence
  event: événement
  exception: exception
  existence: existence
  explosion, blast: explosion
  fact: fait
  fate, destiny: destin, destinée, sort
  fault: faute
  flaw, defect: défaut
  function: fonction
  identity: identité
  importance: importance
  inconvenience: dérangement, désagrément
  increase: augmentation, hausse
  influence: influence
  issue: [{fr: problème, cost: {fr-en: 2}}, {fr: question, cost: {fr-en: 2}}]
  kind, sort: sorte, genre
  lack: manque
  manner:
    - {fr: façon, cost: {fr-en: 1}}
    - {fr: manière, cost: {fr-en: 1}}
    - {fr: moyen, cost: {fr-en: 1}}
    - {fr: chemin, cost: {fr-en: 2}}
  matter:
    - {fr: affaire, cost: {fr-en: 1}}
    - {fr: question, cost: {fr-en: 1}}
    - {fr: matière, cost: {fr-en: 2}}
  miracle: miracle
  mission: mission
  mistake, error: erreur
  misunderstanding: malentendu
  model: modèle, mannequin
  movement: mouvement
  mystery: mystère
  necessity: nécessité
  notion: notion
  obstacle: obstacle
  operation: opération
  opportunity, occasion: occasion
  opposite: contraire, opposé, inverse
  origin: origine
  outcome: [{fr: résultat, cost: {fr-en: 1}}, issue]
  phase: phase
  phenomenon: phénomène
  point: point
  position: [position, {fr: poste, cost: {fr-en: 1}}]
  possibility: possibilité
  presence: présence
  pressure: pression
  principle: principe
  priority: priorité
  probability: probabilité
  problem: problème
  process: processus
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
  standard, norm: norme
  step: étape, pas, marche
  strategy: stratégie
  stuff: [{fr: truc, cost: {fr-en: 1}}, {fr: chose, cost: {fr-en: 1}}]
  symbol: symbole
  tendency, trend: tendance
  trap: piège
  trick: [{fr: tour, cost: {fr-en: 1}}, astuce, ruse]
  trouble: [ennui, {fr: problème, cost: {fr-en: 1}}, peine]
  truth: vérité
  turn: tour
  type: type
  use: utilisation, usage
  variety: variété
  view, sight, eyesight: vue
  way: [façon, manière, moyen, {fr: chemin, cost: {fr-en: 1}}, voie]
  worry, concern: souci, inquiétude, préoccupation

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / evidence.n :number sg)"
    fr: "(x / preuve.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / progress.n :number sg)"
    fr: "(x / progrès.n :number pl)"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / chose.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
