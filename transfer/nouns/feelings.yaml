# English and French nouns: feelings.
format: 1

nouns:
  affection: affection
  anxiety: anxiété, angoisse
  boredom: {fr: ennui, cost: {fr-en: 1}}
  comfort: confort, réconfort
  compassion: compassion
  crush: béguin
  curiosity: curiosité
  despair: désespoir
  disappointment: déception
  distress: détresse
  embarrassment: embarras, gêne
  enthusiasm: enthousiasme
  envy, urge: {fr: envie, cost: {fr-en: 1}}
  excitement: excitation
  forgiveness: pardon
  frustration: frustration
  fun: [{fr: plaisir, cost: {fr-en: 1}}, amusement]
  gratitude: [gratitude, {fr: reconnaissance, cost: {fr-en: 1}}]
  grief, sorrow: [chagrin, {fr: peine, cost: {fr-en: 1}}]
  guilt: culpabilité
  horror: horreur
  hunch, premonition: pressentiment, prémonition
  impatience: impatience
  jealousy: jalousie
  loneliness, solitude: solitude
  mercy: [{fr: pitié, cost: {fr-en: 1}}, miséricorde]
  panic: panique
  passion: passion
  privacy: intimité, vie privée
  rage: rage
  recognition: reconnaissance
  regret: regret
  relief: soulagement
  revenge: vengeance, revanche
  satisfaction: satisfaction
  sensation: sensation
  suffering: souffrance
  suspicion: soupçon
  sympathy: [sympathie, {fr: compassion, cost: {fr-en: 1}}]
  temptation: tentation
  tension: tension
