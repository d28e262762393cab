# English and French nouns: mind.
format: 1

nouns:
  anger: colère
  attention: attention
  attitude: attitude
  beauty: beauté
  behavior: comportement
  character: caractère, personnage
  choice: choix
  confidence, trust: confiance
  courage: courage
  decision: décision
  desire: désir, envie
  doubt: doute
  dream: rêve
  emotion: émotion
  faith: foi
  fear: peur, crainte
  feeling, sentiment: sentiment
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
  knowledge, acquaintance: connaissance
  love: amour
  luck: chance
  memory: mémoire, souvenir
  mind, spirit, wit: esprit
  mood: humeur
  need: besoin
  nightmare: cauchemar
  opinion: opinion, avis
  patience: patience
  pity: pitié
  pleasure: plaisir
  pride: fierté
  respect: respect
  sadness: tristesse
  shame: honte
  soul: âme
  stress: stress
  surprise: surprise
  talent: talent
  thought: pensée
  wish: souhait, vœu
