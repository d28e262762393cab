# English and French nouns: mind.
format: 1

nouns:
  acquaintance: {fr: connaissance, cost: {fr-en: 1}}
  anger: colère
  attention: attention
  attitude: attitude
  beauty: beauté
  behavior: [comportement, {fr: conduite, cost: {fr-en: 2}}]
  character:
    - caractère
    - personnage
    - fr: personnage
      if_en: "(x :ARG1-of (y / main.adj|favorite.adj))"
      mainly: en-fr
      cost: -3
  choice: choix
  confidence: [confiance, {fr: confidence, mainly: fr-en}]
  courage: courage
  decision: décision
  desire: désir, envie
  doubt: doute
  dream: rêve
  emotion: émotion
  faith: foi
  fear: peur, crainte
  feeling: [sentiment, sensation, {fr: impression, cost: {fr-en: 1}}]
  friendship: amitié
  goal, purpose: but, objectif
  habit: habitude
  happiness: bonheur
  hatred, hate: haine
  honesty: honnêteté
  honor: honneur
  hope: espoir
  humor: humour
  idea: idée
  imagination: imagination
  impression: impression
  intention, intent: intention
  interest: intérêt
  joy: joie
  kindness: gentillesse
  knowledge: [connaissance, {fr: savoir, mainly: fr-en}]
  love: amour
  luck: chance
  memory:
    - mémoire
    - souvenir
    - fr: souvenir
      if_en: "(x :number pl)"
      mainly: en-fr
      cost: -3
  mind: [esprit, {fr: avis, cost: {fr-en: 2}}]
  mood: humeur
  need: besoin
  nightmare: cauchemar
  opinion: opinion, avis
  patience: patience
  pity: [{fr: pitié, cost: {fr-en: 1}}, {fr: dommage, cost: {fr-en: 2}}]
  pleasure: plaisir
  pride: fierté, orgueil
  respect: respect, égard
  sadness: tristesse
  shame: [honte, {fr: dommage, cost: {fr-en: 1}}]
  soul: âme
  spirit, wit: {fr: esprit, cost: {fr-en: 1}}
  stress: stress
  surprise: surprise
  talent: talent
  thought: [pensée, {fr: réflexion, cost: {fr-en: 1}}]
  trust: {fr: confiance, cost: {fr-en: 1}}
  wish: [souhait, vœu, {fr: désir, cost: {fr-en: 1}}]
