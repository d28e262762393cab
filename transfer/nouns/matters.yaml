# English and French nouns: matters.
format: 1

nouns:
  aid: {fr: aide, mainly: en-fr}
  aspiration: aspiration
  assumed name: [{fr: nom d'emprunt, cost: {fr-en: 1}}, {fr: faux nom, cost: {fr-en: 1}}]
  assurance: {fr: assurance, cost: {fr-en: 1}}
  bad habit: mauvaise habitude
  barometer: baromètre
  bass guitar: {fr: basse, mainly: en-fr}
  bead: {fr: perle, mainly: en-fr}
  benefit of the doubt: bénéfice du doute
  best regards: {fr: amitiés, mainly: en-fr}
  best wishes: meilleurs vœux
  bird watching: observation des oiseaux
  blink: clignement
  bore: raseur
  burst of laughter: éclat de rire
  center of attention: centre de l'attention
  change of clothes: vêtements de rechange
  change of heart: {fr: revirement, mainly: en-fr}
  change of scenery: changement de décor
  cheerfulness: gaieté
  child's play: jeu d'enfant
  city life: vie citadine
  clap: claquement
  clause: clause
  clipping: coupure de presse
  close call: {fr: coup de chance, mainly: en-fr}
  common ground: terrain d'entente
  companionship: {fr: compagnie, mainly: en-fr}
  complexity: complexité
  contrary: {fr: contraire, mainly: en-fr}
  cynicism: cynisme
  deck of cards: {fr: jeu de cartes, mainly: en-fr}
  dirty trick: sale tour
  discontent: {fr: mécontentement, cost: {fr-en: 1}}
  disrespect: manque de respect
  dissatisfaction: mécontentement
  diving board: plongeoir
  domain: {fr: domaine, cost: {fr-en: 3}}
  dowry: dot
  drums: {fr: batterie, cost: {fr-en: 2}}
  entry: {fr: entrée, cost: {fr-en: 6}}
  estuary: embouchure
  eventuality: éventualité
  false name: nom d'emprunt, faux nom
  final round: {fr: finale, mainly: en-fr}
  finishing touch: touche finale
  fit: {fr: crise, mainly: fr-en, cost: 2}
  flop: bide
  fondness: penchant
  framework: {fr: cadre, cost: {fr-en: 3}}
  freeze: {fr: gel, cost: {fr-en: 2}}
  French horn: cor d'harmonie
  fresh start: nouveau départ
  full name: nom complet
  functioning: fonctionnement
  gag: gag
  gall: {fr: culot, mainly: en-fr}
  gamble: {fr: pari, mainly: en-fr}
  game of chance: jeu de hasard
  gel: {fr: gel, cost: {fr-en: 1}}
  gig: {fr: concert, mainly: en-fr}
  gist: {fr: essentiel, mainly: en-fr}
  glitch: {fr: problème, mainly: en-fr}
  golden rule: règle d'or
  good deed: bonne action
  good manners: bonnes manières
  good sense: {fr: bon sens, mainly: en-fr}
  gorge: {fr: gorge, cost: {fr-en: 1}}
  half-marathon: semi-marathon
  halt: {fr: arrêt, mainly: en-fr}
  happy ending: fin heureuse
  head start: longueur d'avance
  helplessness: impuissance
  heroism: héroïsme
  hindsight: recul
  ice skate: patin à glace
  ice skating: patinage sur glace
  inattention: inattention
  inauguration: inauguration
  indiscretion: indiscrétion
  inferiority: infériorité
  infidelity: infidélité
  insufficiency: insuffisance
  jazz band: groupe de jazz
  last resort: dernier recours
  lateness: {fr: retard, cost: {fr-en: 1}}
  laughing matter: {fr: sujet de plaisanterie, mainly: en-fr}
  laughing stock: risée
  laughingstock: {fr: risée, cost: {fr-en: 1}}
  layout: agencement
  leg of lamb: gigot
  leisure time: {fr: temps libre, mainly: en-fr}
  life style: {fr: mode de vie, mainly: en-fr}
  love affair: {fr: liaison, mainly: en-fr}
  love life: vie amoureuse
  main thing: essentiel
  marriage proposal: demande en mariage
  meanness: méchanceté
  middle name: deuxième prénom
  miscalculation: erreur de calcul
  moral: {fr: morale, cost: {fr-en: 1}}
  music band: {fr: groupe, mainly: en-fr}
  must: {fr: nécessité, mainly: en-fr}
  new start: {fr: nouveau départ, cost: {fr-en: 1}}
  nugget: pépite
  originality: originalité
  pack of cards: {fr: jeu de cartes, mainly: en-fr}
  peace of mind: tranquillité d'esprit
  pen name: pseudonyme
  physique: physique corps
  piece of cake: {fr: jeu d'enfant, mainly: en-fr}
  piece of evidence: {fr: preuve, mainly: en-fr}
  piece of information: élément d'information
  piece of news: {fr: nouvelle, mainly: en-fr}
  playing card: carte à jouer
  porthole: hublot
  practical joke: {fr: farce, mainly: en-fr}
  private life: {fr: vie privée, mainly: en-fr}
  pseudonym: {fr: pseudonyme, cost: {fr-en: 1}}
  quirk: manie
  real name: vrai nom
  rebirth: renaissance
  regards: {fr: amitiés, mainly: en-fr}
  remains: {fr: restes, mainly: en-fr}
  removal: {fr: retrait, mainly: en-fr}
  repayment: {fr: remboursement, cost: {fr-en: 1}}
  resumption: {fr: reprise, cost: {fr-en: 1}}
  revival: renouveau
  rigor: rigueur
  rip-off: {fr: arnaque, mainly: en-fr}
  rock band: groupe de rock
  roller skate: patin à roulettes
  round of applause: salve d'applaudissements
  ruckus: {fr: vacarme, mainly: en-fr}
  scuba diving: plongée sous-marine
  second chance: seconde chance, deuxième chance
  selfie stick: perche à selfie
  sense of direction: sens de l'orientation
  sense of duty: sens du devoir
  sense of responsibility: sens des responsabilités
  sense of smell: odorat
  sigh of relief: soupir de soulagement
  sixth sense: sixième sens
  solicitude: sollicitude
  special treatment: traitement de faveur
  spin: {fr: tour, mainly: en-fr}
  splash: éclaboussure
  spread: propagation
  standing ovation: {fr: ovation, mainly: en-fr}
  standpoint: {fr: point de vue, mainly: en-fr}
  starting point: point de départ
  stone's throw: jet de pierre
  stroke of luck: {fr: coup de chance, mainly: en-fr}
  strong point: point fort
  suggestion box: boîte à idées
  sunbathing: bain de soleil
  swim team: équipe de natation
  table manners: {fr: bonnes manières, mainly: en-fr}
  tense: {fr: temps, cost: {fr-en: 2}}
  to-do list: liste des choses à faire, liste de choses à faire
  turn of phrase: tournure
  twist: rebondissement
  ulterior motive: arrière-pensée
  upheaval: bouleversement
  wash: {fr: lavage, mainly: en-fr}
  waste of money: gaspillage d'argent
  way back: {fr: chemin du retour, mainly: en-fr}
  way home: chemin du retour
  way out: issue
  weak point: point faible
  whereabouts: {fr: localisation, mainly: en-fr}
  whiff: {fr: bouffée, mainly: en-fr}
  white lie: pieux mensonge
  whole: {fr: ensemble, mainly: fr-en}
  will power: {fr: volonté, mainly: en-fr}
  windsurfing: planche à voile
  winter sport: sport d'hiver
  yard measure: yard
  yo-yo: yo-yo

rules:
  - {en: "(x / change_of_clothes.n :number sg)", fr: "(x / vêtements_de_rechange.n :number pl)"}
  - {en: "(x / nonsense.n :number sg)", fr: "(x / balivernes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / balivernes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / idioties.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / idioties.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / sornettes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / sornettes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / whereabouts.n :number pl)", fr: "(x / localisation.n :number sg)", mainly: en-fr}
  - {en: "(x / drums.n :number pl)", fr: "(x / batterie.n :number sg)", cost: {fr-en: 2}}
  - {en: "(x / tense.n :number sg)", fr: "(x / temps.n :number pl)", cost: {fr-en: 2}}
  - {en: "(x / period.n :number sg)", fr: "(x / règles.n :number pl)", mainly: fr-en}
  - {en: "(x / fee.n :number sg)", fr: "(x / honoraires.n :number pl)", mainly: fr-en}
