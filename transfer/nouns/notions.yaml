# English and French nouns: notions.
format: 1

nouns:
  abundance: abondance
  accuracy, precision: précision, exactitude
  addition: [ajout, {fr: addition, cost: {fr-en: 3}}]
  alternative: alternative
  ambiguity: ambiguïté
  approach: approche
  aptitude: aptitude
  aspect: aspect
  asset: atout, actif
  attempt, try: [tentative, {fr: essai, cost: {fr-en: 1}}]
  background: [arrière-plan, {fr: contexte, cost: {fr-en: 1}}, antécédent]
  balance: équilibre
  basis, base: base
  benefit: [{fr: avantage, cost: {fr-en: 1}}, {fr: bénéfice, cost: {fr-en: 1}}]
  category: catégorie
  certainty: certitude
  chaos: chaos
  circumstance: circonstance
  combination, wetsuit, overalls: combinaison
  comparison: comparaison
  complication: complication
  concept: concept
  concern: [inquiétude, {fr: souci, cost: {fr-en: 1}}, {fr: préoccupation, cost: {fr-en: 1}}]
  conclusion: conclusion
  confusion: confusion
  connection: [connexion, {fr: lien, cost: {fr-en: 2}}]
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
  disadvantage, drawback: inconvénient
  distinction: distinction
  diversity: diversité
  ease: facilité, aisance
  efficiency: efficacité
  element: élément
  exception: exception
  excess: excès
  existence: existence
  fate: destin, destinée, sort
  feature, characteristic: [caractéristique, {fr: trait, cost: {fr-en: 1}}]
  flaw: défaut
  formality: formalité
  function: fonction
  gain: gain
  good: bien
  harmony: harmonie
  ideal: idéal
  identity: identité
  impact: impact
  implication: implication
  impossibility: impossibilité
  inability: incapacité
  inconvenience: dérangement, désagrément
  initiative: initiative
  intensity: intensité
  issue: [{fr: problème, cost: {fr-en: 2}}, {fr: question, cost: {fr-en: 2}}]
  item:
    - {fr: article, cost: {fr-en: 1}}
    - {fr: objet, cost: {fr-en: 1}}
    - {fr: élément, cost: {fr-en: 1}}
  limitation: [limitation, {fr: limite, cost: {fr-en: 2}}]
  magnitude: ampleur
  matter:
    - {fr: affaire, cost: {fr-en: 1}}
    - {fr: question, cost: {fr-en: 1}}
    - {fr: matière, cost: {fr-en: 2}}
  mechanism: mécanisme
  necessity: nécessité
  notion: notion
  novelty: nouveauté
  nuance: nuance
  obstacle: obstacle
  occasion: {fr: occasion, cost: {fr-en: 1}}
  opposite: contraire, opposé, inverse
  origin: origine, provenance
  outcome: [{fr: résultat, cost: {fr-en: 1}}, issue]
  paradox: paradoxe
  perspective, outlook, prospect: perspective
  phase: phase
  phenomenon: phénomène
  potential: potentiel
  preference: préférence
  principle: principe
  priority: priorité
  probability, likelihood: probabilité
  process: processus
  proportion: proportion
  reference: référence
  relevance: pertinence
  resemblance, similarity: ressemblance, similitude
  restriction: restriction
  sequence: séquence
  simplicity: simplicité
  stability: stabilité
  stake: enjeu, pieu
  standard, norm: norme
  status: statut
  strategy: stratégie
  structure: structure
  stuff:
    - {fr: truc, cost: {fr-en: 1}}
    - {fr: chose, cost: {fr-en: 1}}
    - {fr: affaire, cost: {fr-en: 3}}
  substance: substance
  superiority: supériorité
  symbol: symbole
  tactic: tactique
  technique: technique
  tendency, trend: tendance
  trait: trait
  trick: [{fr: tour, cost: {fr-en: 1}}, astuce, ruse]
  uncertainty: incertitude
  usefulness: utilité
  variety: variété
  wonder: merveille
  worry: [souci, {fr: inquiétude, cost: {fr-en: 1}}, préoccupation]

# Nouns that are singular in one language and plural in the other.
rules:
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
