# English and French nouns: feelings.
format: 1

nouns:
  admiration: admiration
  affection: affection
  agony: agonie, supplice
  anxiety: anxiété, angoisse
  appreciation: [{fr: reconnaissance, cost: {fr-en: 2}}, appréciation]
  apprehension: appréhension
  astonishment, amazement: étonnement, stupéfaction
  attraction: attraction, attirance
  bad mood: mauvaise humeur
  bitterness: amertume
  bliss: [félicité, {fr: bonheur, cost: {fr-en: 1}}]
  boredom: {fr: ennui, cost: {fr-en: 1}}
  calm: calme
  comfort: confort, réconfort
  compassion: {fr: compassion, cost: {fr-en: 1}}
  consolation: consolation
  contempt, scorn: mépris
  crush: béguin
  curiosity: curiosité
  delight: [délice, {fr: plaisir, cost: {fr-en: 3}}]
  despair, desperation: désespoir
  disappointment: déception
  disbelief: incrédulité
  disgrace: [{fr: honte, cost: {fr-en: 1}}, déshonneur, disgrâce]
  disgust: dégoût
  dismay: consternation, désarroi
  distress: détresse
  distrust, mistrust: méfiance
  ecstasy: extase
  embarrassment: embarras, gêne
  enjoyment: {fr: plaisir, cost: {fr-en: 2}}
  enthusiasm: enthousiasme
  envy, craving, urge: {fr: envie, cost: {fr-en: 1}}
  esteem: estime
  excitement: excitation
  exhaustion: épuisement
  fascination: fascination
  forgiveness: pardon
  fright: [frayeur, {fr: peur, cost: {fr-en: 1}}, trouille, frousse]
  frustration: frustration
  fun: [{fr: plaisir, cost: {fr-en: 1}}, amusement]
  fury, wrath: [fureur, {fr: colère, cost: {fr-en: 1}}]
  good mood: bonne humeur
  gratitude: gratitude, reconnaissance
  grief: [chagrin, {fr: peine, cost: {fr-en: 3}}]
  grudge: rancune
  guilt: culpabilité
  hesitation: hésitation
  homesickness: mal du pays
  horror: horreur
  hostility: hostilité
  humiliation: humiliation
  hunch, premonition: pressentiment, prémonition
  impatience: impatience
  impulse: impulsion
  indifference: indifférence
  indignation, outrage: indignation
  irritation, annoyance: irritation, agacement
  jealousy: jalousie
  loneliness, solitude: solitude
  love at first sight: coup de foudre
  love story: histoire d'amour
  melancholy: mélancolie
  mercy: [pitié, miséricorde, {fr: merci, mainly: fr-en}]
  misery: [misère, {fr: malheur, cost: {fr-en: 1}}]
  motivation: motivation
  mourning: deuil
  nervousness: nervosité
  nostalgia: nostalgie
  obsession: obsession
  panic: panique
  passion: passion
  phobia: phobie
  privacy: vie privée, intimité
  rage: rage
  recognition: {fr: reconnaissance, cost: {fr-en: 1}}
  regret: regret
  relief: soulagement
  reluctance: réticence
  remorse: remords
  resentment: ressentiment
  revenge: [vengeance, {fr: revanche, cost: {fr-en: -0.5}}]
  romance: [{fr: histoire d'amour, cost: {fr-en: 1}}, romance]
  satisfaction: satisfaction
  scruple, qualm: scrupule
  self-confidence: confiance en soi
  self-esteem: estime de soi, amour-propre
  sensation: {fr: sensation, cost: {fr-en: 1}}
  sentiment: {fr: sentiment, cost: {fr-en: 1}}
  serenity: sérénité
  shiver: frisson
  sorrow: [{fr: chagrin, cost: {fr-en: 1}}, {fr: peine, cost: {fr-en: 1}}]
  stage fright: trac
  suffering: souffrance
  suspense: suspense
  suspicion: soupçon
  sympathy: compassion, sympathie
  temptation: tentation
  tenderness: tendresse
  tension: tension
  terror: terreur
  thrill: {fr: frisson, cost: {fr-en: 1}}
  torment: tourment
  tranquility: tranquillité
  uneasiness, discomfort: [malaise, {fr: gêne, cost: {fr-en: 1}}]
  voltage: {fr: tension, cost: {fr-en: 2}}
  well-being: bien-être
  whim: caprice
