# English and French nouns: notions.
format: 1

nouns:
  abundance: abondance
  accuracy, precision: précision, exactitude
  addition: [ajout, {fr: addition, cost: {fr-en: 3}}]
  alternative: alternative
  ambiguity: ambiguïté
  anomaly: anomalie
  approach: approche, démarche
  aptitude: aptitude
  aspect: aspect
  asset: atout, actif
  attempt: [tentative, {fr: essai, cost: {fr-en: 3}}]
  background:
    - {fr: passé, mainly: en-fr}
    - arrière-plan
    - {fr: contexte, cost: {fr-en: 1}}
    - antécédent
  balance: [équilibre, {fr: solde, mainly: fr-en}]
  basis, base: base
  benefit: [{fr: avantage, cost: {fr-en: 1}}, {fr: bénéfice, cost: {fr-en: 1}}]
  breach: [brèche, {fr: violation, cost: {fr-en: 1}}]
  category: catégorie
  certainty: certitude
  chaos: chaos
  characteristic: [{fr: caractéristique, cost: {fr-en: 1}}, {fr: trait, cost: {fr-en: 2}}]
  circumstance: circonstance
  clemency, leniency: clémence
  combination, wetsuit, overalls: combinaison
  comparison: comparaison
  complication: complication
  concept: concept
  concern: [inquiétude, {fr: préoccupation, cost: {fr-en: 1}}, {fr: souci, cost: {fr-en: 2}}]
  conclusion: conclusion
  confusion: confusion
  connection:
    - {fr: lien, cost: {fr-en: 2}}
    - connexion
    - {fr: correspondance, mainly: fr-en, cost: 1}
  constraint: contrainte
  contact: contact
  context: contexte
  contradiction: contradiction
  contrast: contraste
  convenience: commodité
  core: [noyau, {fr: cœur, cost: {fr-en: 1}}]
  criterion: critère
  cycle: cycle
  defect: {fr: défaut, cost: {fr-en: 2}}
  destiny:
    - {fr: destin, cost: {fr-en: 1}}
    - {fr: destinée, cost: {fr-en: 1}}
    - {fr: sort, cost: {fr-en: 2}}
  disadvantage: [inconvénient, {fr: désavantage, mainly: fr-en}]
  distinction: distinction
  diversion: diversion
  diversity: diversité
  drawback: {fr: inconvénient, cost: {fr-en: 1}}
  ease: [facilité, {fr: aisance, cost: {fr-en: 1}}]
  efficiency: efficacité
  element: élément
  entourage: entourage
  exception: exception
  excess: excès
  existence: existence
  fate: destin, destinée, sort
  feature: [caractéristique, {fr: trait, cost: {fr-en: 1}}, {fr: fonctionnalité, mainly: fr-en}]
  flaw: défaut
  fluency: aisance
  formality: formalité
  formation: formation
  fraternity, brotherhood: fraternité
  function: fonction
  gain: gain
  good: bien
  guidance: [{fr: conseil, cost: {fr-en: 3}}, {fr: orientation, cost: {fr-en: 1}}]
  harmony: harmonie
  ideal: idéal
  identity: identité
  immunity: immunité
  impact: impact
  implication: implication
  impossibility: impossibilité
  inability: incapacité
  inconvenience: dérangement, désagrément
  initiative: initiative
  intensity: intensité
  isolation: isolement
  issue: [{fr: problème, cost: {fr-en: 2}}, {fr: question, cost: {fr-en: 2}}]
  item:
    - {fr: article, cost: {fr-en: 1}}
    - {fr: objet, cost: {fr-en: 1}}
    - {fr: élément, cost: {fr-en: 1}}
  limitation: [limitation, {fr: limite, cost: {fr-en: 2}}]
  loophole, rift: faille
  magnitude: ampleur
  matter:
    - {fr: question, cost: {fr-en: 1}}
    - {fr: affaire, cost: {fr-en: 1}}
    - {fr: matière, cost: {fr-en: 2}}
  means: {fr: moyen, cost: {fr-en: 2}}
  mechanism: mécanisme
  necessity: nécessité
  norm: {fr: norme, cost: {fr-en: 1}}
  notion: notion
  novelty: nouveauté
  nuance: nuance
  obstacle: obstacle
  occasion: {fr: occasion, cost: {fr-en: 1}}
  opposite: contraire, opposé, inverse
  origin: origine, provenance
  outcome: [{fr: résultat, cost: {fr-en: 1}}, {fr: issue, cost: {fr-en: 1}}]
  paradox: paradoxe
  patch: [{fr: pièce, cost: {fr-en: 2}}, {fr: parcelle, cost: {fr-en: 1}}]
  perspective, outlook, prospect: perspective
  phase: phase
  phenomenon: phénomène
  potential: potentiel
  preference: préférence
  pretension: prétention
  principle: principe
  priority: priorité
  probability, likelihood: probabilité
  process: processus
  projection: projection
  proportion: proportion
  protocol: protocole
  reference: référence
  relevance: pertinence
  resemblance, similarity: ressemblance, similitude
  residue: résidu
  restraint: retenue
  restriction: restriction
  rush: [ruée, {fr: précipitation, cost: {fr-en: 2}}, {fr: hâte, cost: {fr-en: 2}}]
  sequence: séquence
  settlement:
    - {fr: règlement, cost: {fr-en: 2}}
    - {fr: colonie, cost: {fr-en: 1}}
    - {fr: accord, cost: {fr-en: 3}}
  simplicity: simplicité
  snag: accroc, hic
  specialization: spécialisation
  stability: stabilité
  stake: enjeu, pieu
  standard: [norme, {fr: critère, mainly: en-fr}]
  status: statut
  storage: stockage, rangement
  strain: [{fr: tension, cost: {fr-en: 2}}, {fr: souche, cost: {fr-en: 1}}]
  strategy: stratégie
  structure: structure
  stuff:
    - {fr: truc, cost: {fr-en: 1}}
    - {fr: chose, cost: {fr-en: 1}}
    - {fr: affaire, cost: {fr-en: 3}}
  stunt: {fr: cascade, cost: {fr-en: 1}}
  substance: substance
  superiority: supériorité
  symbol: symbole
  tab: [onglet, {fr: note, cost: {fr-en: 4}}]
  tactic: tactique
  technique: technique
  tendency, trend: tendance
  trait: trait
  trajectory: trajectoire
  trick: [{fr: tour, cost: {fr-en: 1}}, astuce, ruse]
  try: [{fr: tentative, cost: {fr-en: 1}}, essai]
  uncertainty: incertitude
  usefulness: utilité
  variety: variété
  vengeance: {fr: vengeance, cost: {fr-en: 1}}
  vestige: vestige
  wonder: merveille
  worry: [souci, {fr: inquiétude, cost: {fr-en: 1}}, préoccupation]

rules:
  - en: "(x / guidance.n :number sg)"
    fr: "(x / conseil.n :number pl)"
    cost: {fr-en: 3}
  - en: "(x / guidance.n :number sg :det mass)"
    fr: "(x / conseil.n :number pl :det indef)"
    cost: {fr-en: 3}
  - en: "(x / stuff.n :number sg)"
    fr: "(x / chose.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / chose.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / stuff.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    cost: {en-fr: 2, fr-en: 3}
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
    cost: {en-fr: 2, fr-en: 3}
