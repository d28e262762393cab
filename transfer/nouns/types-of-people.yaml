# English and French nouns: kinds of people, kindly and unkindly named.
format: 1

nouns:
  adolescent: {fr: adolescent, mainly: en-fr}
  alien: {fr: extra-terrestre, mainly: fr-en}
  anthropologist: {fr: anthropologiste, mainly: fr-en}
  bad loser: {fr: mauvais perdant, mainly: en-fr}
  biochemist: biochimiste
  chick: {fr: gonzesse, mainly: fr-en}
  chosen one: [élu, élue]
  crusader: croisé
  customs official: {fr: douanier, mainly: en-fr}
  debtor: [débiteur, débitrice]
  deity: divinité
  dependent child: {fr: enfant à charge, cost: {fr-en: -0.8}}
  drug addict: {fr: toxico, mainly: fr-en}
  drunkard: {fr: poivrot, mainly: fr-en}
  dry cleaner: {fr: teinturier, mainly: fr-en}
  editor in chief:
    - {fr: rédacteur en chef, mainly: en-fr, cost: -0.8}
    - {fr: rédactrice en chef, mainly: fr-en, cost: -0.8}
    - {fr: éditeur en chef, mainly: fr-en, cost: -0.8}
  educator: [éducateur, éducatrice]
  employee: [{fr: salarié, mainly: fr-en}, {fr: salariée, mainly: fr-en}]
  escaped convict: détenu évadé
  escaped criminal: {fr: détenu évadé, mainly: en-fr}
  escaped prisoner: prisonnier évadé
  fella: {fr: gars, mainly: en-fr}
  feller: {fr: gars, mainly: en-fr}
  flirt: [{fr: dragueur, mainly: fr-en}, {fr: dragueuse, mainly: fr-en}]
  flunkey: {fr: larbin, mainly: en-fr}
  frat boy: {fr: membre d'une fraternité, cost: {fr-en: -0.8}}
  freelancer: pigiste
  freeloader: pique-assiette
  Freemason: franc-maçon
  gal: {fr: fille, mainly: en-fr}
  good loser: bon perdant
  gossip: {fr: commère, mainly: fr-en}
  heroin addict: héroïnomane
  holder: [détenteur, détentrice]
  homeroom teacher: professeur principal
  hunk: beau gosse
  hypochondriac: hypocondriaque
  Inca: Inca
  late riser: lève-tard
  lowlife: racaille
  mayor: {fr: bourgmestre, mainly: fr-en}
  member: [{fr: adhérent, mainly: fr-en}, {fr: adhérente, mainly: fr-en}]
  miller: [meunier, meunière]
  neurosurgeon: [neurochirurgien, neurochirurgienne]
  next of kin: {fr: plus proche parent, cost: -0.8}
  nobleman: gentilhomme
  non-native speaker:
    - {fr: locuteur non natif, cost: {fr-en: -0.8}}
    - {fr: locuteur non-natif, mainly: fr-en}
  Norman: Normand
  nudist: nudiste
  nutcase: barge
  pain in the neck:
    - {fr: emmerdeur, mainly: fr-en}
    - {fr: emmerdeuse, mainly: fr-en}
    - {fr: casse-pieds, mainly: fr-en}
  patrolman: {fr: policier, mainly: en-fr}
  piano tuner:
    - {fr: accordeur de piano, cost: {fr-en: -0.8}}
    - {fr: accordeur de pianos, mainly: fr-en, cost: -0.8}
  pickpocket: {fr: tire-laine, mainly: fr-en}
  pop star: {fr: star de la pop, cost: {fr-en: -0.8}}
  public speaker: {fr: orateur, mainly: en-fr}
  quarterback: quart-arrière
  registered voter: électeur inscrit
  robber: {fr: braqueur, mainly: fr-en}
  rock star: [{fr: star du rock, cost: {fr-en: -0.8}}, {fr: vedette du rock, cost: {fr-en: -0.8}}]
  salesgirl: {fr: vendeuse, mainly: en-fr}
  scholarship student: [boursier, boursière]
  self-made man: autodidacte
  smuggler: {fr: passeur, mainly: fr-en}
  sore loser: mauvais perdant
  superintendent: surintendant
  tease (person): [taquin, taquine]
  trainer: {fr: dresseur, mainly: fr-en}
  window cleaner:
    - {fr: laveur de vitres, cost: {fr-en: -0.8}}
    - {fr: laveur de carreaux, mainly: fr-en, cost: -0.8}
  winner: {fr: gagneur, mainly: fr-en}
  wreck: {fr: loque, mainly: fr-en}
