# English and French nouns: abstract.
format: 1

nouns:
  abandonment: abandon
  ability, capacity: capacité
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
  being creature: être
  benefit: [{fr: avantage, cost: {fr-en: 1}}, {fr: bénéfice, cost: {fr-en: 1}}]
  bond: [{fr: lien, cost: {fr-en: 1}}, {fr: obligation, cost: {fr-en: 1}}]
  case: [cas, étui, {fr: affaire, cost: {fr-en: 5}}, {fr: caisse, cost: {fr-en: 4}}]
  catch: [{fr: prise, cost: {fr-en: 4}}, {fr: piège, cost: {fr-en: 1}}]
  category: catégorie
  cause: cause
  challenge: défi
  chance:
    - {fr: chance, cost: {fr-en: 1}}
    - {fr: occasion, cost: {fr-en: 2}}
    - hasard
    - {fr: possibilité, cost: {fr-en: 1}}
    - fr: chance
      if_fr: "(x :det indef)"
      only: fr-en
      cost: -1
  change:
    - changement
    - monnaie
    - fr: monnaie
      if_en: "(v / keep.v|have.v|give.v :ARG2 x)"
      unless_en: "(x :det indef)"
      only: en-fr
      cost: -3
  circumstance: circonstance
  coincidence: coïncidence
  combination, wetsuit, overalls: combinaison
  coming: venue
  comparison: comparaison
  concept: concept
  concern: [inquiétude, {fr: souci, cost: {fr-en: 1}}, {fr: préoccupation, cost: {fr-en: 1}}]
  conclusion: conclusion
  condition: [condition, {fr: état, cost: {fr-en: 1}}]
  connection: [connexion, {fr: lien, cost: {fr-en: 2}}]
  consequence: conséquence
  contact: contact
  context: contexte
  control: contrôle
  deed: [{fr: acte, cost: {fr-en: 1}}, {fr: action, cost: {fr-en: 3}}]
  defect: {fr: défaut, cost: {fr-en: 2}}
  destiny:
    - {fr: destin, cost: {fr-en: 1}}
    - {fr: destinée, cost: {fr-en: 1}}
    - {fr: sort, cost: {fr-en: 2}}
  detail: détail
  development: développement
  difference: différence
  difficulty: difficulté
  disadvantage, drawback: inconvénient
  effect: effet
  element: élément
  emergency, urgency: urgence
  error: {fr: erreur, cost: {fr-en: 1}}
  event: événement
  evidence: [{fr: preuve, cost: {fr-en: 1}}, {fr: indice, cost: {fr-en: 1}}]
  exception: exception
  existence: existence
  explosion, blast: explosion
  fact: fait
  fate: destin, destinée, sort
  fault: [faute, {fr: défaut, cost: {fr-en: 1}}, {fr: tort, cost: {fr-en: 1}}]
  flaw: défaut
  function: fonction
  hold: [{fr: prise, cost: {fr-en: 3}}, emprise]
  identity: identité
  importance: importance
  inconvenience: dérangement, désagrément
  increase: augmentation, hausse
  influence: influence
  issue: [{fr: problème, cost: {fr-en: 2}}, {fr: question, cost: {fr-en: 2}}]
  kind, sort: genre, sorte
  lack: manque
  manner:
    - {fr: manière, cost: {fr-en: 1}}
    - {fr: façon, cost: {fr-en: 1}}
    - {fr: moyen, cost: {fr-en: 1}}
    - {fr: chemin, cost: {fr-en: 2}}
  matter:
    - {fr: affaire, cost: {fr-en: 1}}
    - {fr: question, cost: {fr-en: 1}}
    - {fr: matière, cost: {fr-en: 2}}
  miracle: miracle
  mission: mission
  mistake: [erreur, {fr: faute, cost: {fr-en: 1}}]
  misunderstanding: malentendu
  mode: mode manière
  model: modèle, mannequin, maquette
  movement: mouvement
  mystery: mystère
  necessity: nécessité
  notion: notion
  obstacle: obstacle
  obviousness: évidence
  occasion: {fr: occasion, cost: {fr-en: 1}}
  operation: opération
  opportunity: [occasion, opportunité, {fr: possibilité, cost: {fr-en: 2}}]
  opposite: contraire, opposé, inverse
  origin: origine, provenance
  outcome: [{fr: résultat, cost: {fr-en: 1}}, issue]
  permanence: permanence
  phase: phase
  phenomenon: phénomène
  point:
    - point
    - {fr: argument, cost: {fr-en: 1}}
    - {fr: but, cost: {fr-en: 3}}
    - {fr: intérêt, cost: {fr-en: 1}}
  position: [position, {fr: poste, cost: {fr-en: 1}}]
  possibility: possibilité
  presence, attendance: présence
  pressure: pression
  principle: principe
  priority: priorité
  probability, likelihood: probabilité
  problem: problème
  process: processus
  progress: progrès
  progression: progression
  proof: preuve
  reality: réalité
  reason: [raison, {fr: motif, cost: {fr-en: 2}}]
  recourse: recours
  regard: {fr: égard, cost: {fr-en: 1}}
  resource: ressource
  result: résultat
  risk: risque
  situation: situation
  solution: solution
  source: source
  spite: dépit
  standard, norm: norme
  step: [étape, pas, {fr: marche, cost: {fr-en: 2}}]
  strategy: stratégie
  stuff:
    - {fr: truc, cost: {fr-en: 1}}
    - {fr: chose, cost: {fr-en: 1}}
    - {fr: affaire, cost: {fr-en: 3}}
  succession: succession
  symbol: symbole
  tendency, trend: tendance
  trap: piège
  trick: [{fr: tour, cost: {fr-en: 1}}, astuce, ruse]
  trouble: [{fr: problème, cost: {fr-en: 1}}, ennui, peine]
  truth: vérité
  turn: tour
  type: [type, {fr: genre, cost: {fr-en: 3}}]
  use: [usage, utilisation, {fr: utilité, cost: {fr-en: 1}}]
  variety: variété
  way:
    - façon
    - manière
    - moyen
    - {fr: chemin, cost: {fr-en: 1}}
    - voie
    - fr: chemin
      if_en: "(v / show.v|lose.v|find.v|know.v|ask.v :ARG2 x)"
      unless_en: "(x :det indef)"
      only: en-fr
      cost: -6
    - fr: moyen
      if_en: "(v / find.v :ARG2 (x :det indef))"
      only: en-fr
      cost: -7
  worry: [souci, {fr: inquiétude, cost: {fr-en: 1}}, préoccupation]

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / evidence.n :number sg)"
    fr: "(x / indice.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / evidence.n :number sg)"
    fr: "(x / preuve.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / progress.n :number sg)"
    fr: "(x / progrès.n :number pl)"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    cost: {en-fr: 2, fr-en: 3}
  - en: "(x / stuff.n :number sg)"
    fr: "(x / chose.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
