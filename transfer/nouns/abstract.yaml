# English and French nouns: abstract.
format: 1

nouns:
  ability, capacity: capacité
  absence: absence
  abundance: abondance
  accuracy, precision: précision, exactitude
  action: action
  activity: activité
  addition: [ajout, {fr: addition, cost: {fr-en: 2}}]
  advantage: avantage
  alternative: alternative
  ambiguity: ambiguïté
  appearance: apparence, apparition
  approach: approche
  aptitude: aptitude
  aspect: aspect
  asset: atout, actif
  attempt, try: [tentative, {fr: essai, cost: {fr-en: 1}}]
  background: [arrière-plan, {fr: contexte, cost: {fr-en: 1}}, antécédent]
  balance: équilibre
  basis, base: base
  benefit: [{fr: avantage, cost: {fr-en: 1}}, {fr: bénéfice, cost: {fr-en: 1}}]
  case: cas, étui
  category: catégorie
  cause: cause
  certainty: certitude
  challenge: défi
  chance: [{fr: chance, cost: {fr-en: 1}}, {fr: occasion, cost: {fr-en: 2}}, hasard]
  change: changement, monnaie
  chaos: chaos
  circumstance: circonstance
  coincidence: coïncidence
  combination, wetsuit, overalls: combinaison
  comparison: comparaison
  complication: complication
  concept: concept
  conclusion: conclusion
  condition: condition
  confusion: confusion
  connection: [connexion, {fr: lien, cost: {fr-en: 1}}]
  consequence: conséquence
  constraint: contrainte
  contact: contact
  context: contexte
  contradiction: contradiction
  contrast: contraste
  control: contrôle
  convenience: commodité
  core: [noyau, {fr: cœur, cost: {fr-en: 1}}]
  criterion: critère
  cycle: cycle
  detail: détail
  development: développement
  difference: différence
  difficulty: difficulté
  disadvantage, drawback: inconvénient
  distinction: distinction
  diversity: diversité
  ease: facilité, aisance
  effect: effet
  efficiency: efficacité
  element: élément
  emergency, urgency: urgence
  event: événement
  exception: exception
  excess: excès
  existence: existence
  explosion, blast: explosion
  fact: fait
  fate, destiny: [destin, destinée, {fr: sort, cost: {fr-en: 1}}]
  fault: faute
  feature, characteristic: [caractéristique, {fr: trait, cost: {fr-en: 1}}]
  flaw, defect: défaut
  formality: formalité
  function: fonction
  gain: gain
  good: bien
  harmony: harmonie
  ideal: idéal
  identity: identité
  impact: impact
  implication: implication
  importance: importance
  impossibility: impossibilité
  inability: incapacité
  inconvenience: dérangement, désagrément
  increase: augmentation, hausse
  influence: influence
  initiative: initiative
  intensity: intensité
  issue: [{fr: problème, cost: {fr-en: 2}}, {fr: question, cost: {fr-en: 2}}]
  item:
    - {fr: article, cost: {fr-en: 1}}
    - {fr: objet, cost: {fr-en: 1}}
    - {fr: élément, cost: {fr-en: 1}}
  kind, sort: sorte, genre
  lack: manque
  limitation: [limitation, {fr: limite, cost: {fr-en: 2}}]
  magnitude: ampleur
  manner:
    - {fr: façon, cost: {fr-en: 1}}
    - {fr: manière, cost: {fr-en: 1}}
    - {fr: moyen, cost: {fr-en: 1}}
    - {fr: chemin, cost: {fr-en: 2}}
  matter:
    - {fr: affaire, cost: {fr-en: 1}}
    - {fr: question, cost: {fr-en: 1}}
    - {fr: matière, cost: {fr-en: 2}}
  mechanism: mécanisme
  miracle: miracle
  mission: mission
  mistake, error: erreur
  misunderstanding: malentendu
  model: modèle, mannequin, maquette
  movement: mouvement
  mystery: mystère
  necessity: nécessité
  notion: notion
  novelty: nouveauté
  nuance: nuance
  obstacle: obstacle
  operation: opération
  opportunity, occasion: occasion
  opposite: contraire, opposé, inverse
  origin: origine
  outcome: [{fr: résultat, cost: {fr-en: 1}}, issue]
  paradox: paradoxe
  perspective, outlook, prospect: perspective
  phase: phase
  phenomenon: phénomène
  point, dot: point
  position: [position, {fr: poste, cost: {fr-en: 1}}]
  possibility: possibilité
  potential: potentiel
  preference: préférence
  presence, attendance: présence
  pressure: pression
  principle: principe
  priority: priorité
  probability, likelihood: probabilité
  problem: problème
  process: processus
  progress: progrès
  proof, evidence: preuve
  proportion: proportion
  reality: réalité
  reason: raison
  reference: référence
  relevance: pertinence
  resemblance, similarity: ressemblance, similitude
  resource: ressource
  restriction: restriction
  result: résultat
  risk: risque
  sake: {fr: bien, only: en-fr}
  sequence: séquence
  simplicity: simplicité
  situation: situation
  solution: solution
  source: source
  stability: stabilité
  stake: enjeu, pieu
  standard, norm: norme
  status: statut
  step: [étape, pas, {fr: marche, cost: {fr-en: 1}}]
  strategy: stratégie
  structure: structure
  stuff: [{fr: truc, cost: {fr-en: 1}}, {fr: chose, cost: {fr-en: 1}}]
  substance: substance
  superiority: supériorité
  symbol: symbole
  tactic: tactique
  technique: technique
  tendency, trend: tendance
  trait: trait
  trap: piège
  trick: [{fr: tour, cost: {fr-en: 1}}, astuce, ruse]
  trouble: [ennui, {fr: problème, cost: {fr-en: 1}}, peine]
  truth: vérité
  turn: tour
  type: type
  uncertainty: incertitude
  use: utilisation, usage
  usefulness: utilité
  variety: variété
  view, sight, eyesight: vue
  way: [façon, manière, moyen, {fr: chemin, cost: {fr-en: 1}}, voie]
  wonder: merveille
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
