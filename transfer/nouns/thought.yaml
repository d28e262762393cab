# English and French nouns: thought.
format: 1

nouns:
  aim: [{fr: but, cost: {fr-en: 2}}, {fr: objectif, cost: {fr-en: 3}}]
  amnesia: amnésie
  analogy: analogie
  analysis: analyse
  belief: [croyance, {fr: conviction, cost: {fr-en: 1}}]
  calculation: calcul
  cliché: cliché
  clue: indice
  commitment: engagement
  common sense: bon sens
  concentration: concentration
  consideration: considération
  conviction: conviction
  daydream: rêverie
  definition: définition
  distraction: distraction
  doctrine: doctrine
  enigma: {fr: énigme, cost: {fr-en: 1}}
  fantasy: fantasme, fantaisie
  forecast: prévision
  glimpse: aperçu
  guess, assumption: supposition
  guideline, directive: directive, consigne
  hallucination: hallucination
  hint: [{fr: indice, cost: {fr-en: 2}}, allusion]
  hypothesis: hypothèse
  ideology: idéologie
  illusion: illusion
  indication: indication
  insight: [{fr: aperçu, cost: {fr-en: 1}}, perspicacité]
  inspiration: inspiration
  intellect: intellect
  interpretation: interprétation
  IQ: QI
  judgment: jugement
  legend: légende
  logic: logique
  meditation: méditation
  misconception: idée fausse
  motive: motif, mobile
  myth: mythe
  mythology: mythologie
  objective: {fr: objectif, cost: {fr-en: 2}}
  observation: observation
  omen: présage
  perception: perception
  point of view, viewpoint: point de vue
  prediction: prédiction
  preview, overview: {fr: aperçu, cost: {fr-en: 2}}
  prophecy: prophétie
  reasoning: raisonnement
  recollection, souvenir: {fr: souvenir, cost: {fr-en: 1}}
  reflection: réflexion, reflet
  reminder: rappel
  resolution: résolution
  revelation: révélation
  riddle: énigme, devinette
  sanity: santé mentale
  scheme: [{fr: plan, cost: {fr-en: 1}}, combine, {fr: manigance, mainly: fr-en}]
  speculation: spéculation
  stereotype: stéréotype
  superstition: superstition
  target: cible
  understanding, comprehension: compréhension
  vision: vision
