# English and French nouns: notions.
format: 1

nouns:
  abundance: abondance
  accuracy, precision: précision, exactitude
  addition: [ajout, {fr: addition, cost: {fr-en: 3}}]
  ambiguity: ambiguïté
  aptitude: aptitude
  asset: atout, actif
  background: [arrière-plan, {fr: contexte, cost: {fr-en: 1}}, antécédent]
  certainty: certitude
  chaos: chaos
  complication: complication
  confusion: confusion
  constraint: contrainte
  contradiction: contradiction
  contrast: contraste
  convenience: commodité
  core: [noyau, {fr: cœur, cost: {fr-en: 1}}]
  criterion: critère
  cycle: cycle
  distinction: distinction
  diversity: diversité
  ease: facilité, aisance
  efficiency: efficacité
  excess: excès
  feature, characteristic: [caractéristique, {fr: trait, cost: {fr-en: 1}}]
  formality: formalité
  gain: gain
  good: bien
  harmony: harmonie
  ideal: idéal
  impact: impact
  implication: implication
  impossibility: impossibilité
  inability: incapacité
  initiative: initiative
  intensity: intensité
  item:
    - {fr: article, cost: {fr-en: 1}}
    - {fr: objet, cost: {fr-en: 1}}
    - {fr: élément, cost: {fr-en: 1}}
  limitation: [limitation, {fr: limite, cost: {fr-en: 2}}]
  magnitude: ampleur
  mechanism: mécanisme
  novelty: nouveauté
  nuance: nuance
  paradox: paradoxe
  perspective, outlook, prospect: perspective
  potential: potentiel
  preference: préférence
  proportion: proportion
  reference: référence
  relevance: pertinence
  resemblance, similarity: ressemblance, similitude
  restriction: restriction
  sequence: séquence
  simplicity: simplicité
  stability: stabilité
  stake: enjeu, pieu
  status: statut
  structure: structure
  substance: substance
  superiority: supériorité
  tactic: tactique
  technique: technique
  trait: trait
  uncertainty: incertitude
  usefulness: utilité
  wonder: merveille
