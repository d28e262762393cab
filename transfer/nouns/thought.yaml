# English and French nouns: thought.
format: 1

nouns:
  analysis: analyse
  belief: [croyance, {fr: conviction, cost: {fr-en: 1}}]
  calculation: calcul
  clue: indice
  common sense: bon sens
  concentration: concentration
  consideration: considération
  conviction: conviction
  distraction: distraction
  forecast: prévision
  guess, assumption: supposition
  hint: [allusion, {fr: indice, cost: {fr-en: 1}}]
  hypothesis: hypothèse
  illusion: illusion
  inspiration: inspiration
  judgment: jugement
  motive: motif, mobile
  observation: observation
  point of view, viewpoint: point de vue
  prediction: prédiction
  prophecy: prophétie
  reflection: réflexion, reflet
  riddle: énigme, devinette
  target: cible
  understanding: compréhension
  vision: vision
