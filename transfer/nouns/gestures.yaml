# English and French nouns: gestures.
format: 1

nouns:
  appetite: appétit
  applause: applaudissement
  bite: [morsure, bouchée, {fr: piqûre, cost: {fr-en: 2}}]
  breathing: respiration
  gesture: geste
  glance: coup d'œil
  haircut: coupe de cheveux
  hairstyle: coiffure
  handshake: poignée de main
  hearing: ouïe, audience
  helping hand: coup de main
  hiccup: hoquet
  hug: câlin
  jump: saut
  kick: coup de pied
  kiss: baiser, bisou
  laugh, laughter: rire
  look, gaze: regard
  massage: massage
  nap: sieste
  pace: [{fr: rythme, cost: {fr-en: 1}}, allure]
  punch: coup de poing
  rhythm: rythme
  sigh: soupir
  sip: gorgée
  sob: sanglot
  sting: piqûre
  sweat: sueur
  tattoo: tatouage
  wink: clin d'œil

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / applause.n :number sg)"
    fr: "(x / applaudissement.n :number pl)"
