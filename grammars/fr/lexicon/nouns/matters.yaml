# French nouns: matters.
format: 1

nouns:
  amitiés: f pl
  arrière-pensée: {is: f, head: 2}
  aspiration: f
  bain de soleil: m count
  balivernes: f pl
  baromètre: m
  bénéfice du doute: m
  bide: m
  bidule: m
  boîte à idées: f
  bonne action: {is: f, head: 1 2}
  bonnes manières: f pl
  bonnes nouvelles: f pl
  bouleversement: m
  carte à jouer: f
  centre de l'attention: m
  changement de décor: m
  chemin du retour: m
  clignement: m
  complexité: f
  confidence: f
  cor d'harmonie: m
  cynisme: m mass
  demande en mariage: f
  dernier recours: {is: m, head: 1 2}
  désavantage: m
  deuxième chance: {is: f, head: 1 2}
  deuxième prénom: {is: m, head: 1 2}
  dot: f
  éclaboussure: f
  éclat de rire: m
  élément d'information: m
  empreinte de pas: f
  équipe de natation: f
  erreur de calcul: f
  essentiel: {is: m, cost: 1}
  éventualité: f
  exutoire: m
  fainéantise: f mass
  faux nom: {is: m, head: 1 2}
  fin heureuse: {is: f, head: 1 2}
  fonctionnement: m mass
  gag: m
  gaieté: f mass
  gaspillage d'argent: m
  groupe de jazz: m
  groupe de musique: m
  groupe de rock: m
  héroïsme: m mass
  idioties: f pl
  impuissance: f mass
  inattention: f mass
  inauguration: f
  indiscrétion: f
  infériorité: f mass
  infidélité: f
  jet de pierre: m
  jeu d'enfant: m
  jeu de hasard: m
  jeu de plateau: m
  liste de choses à faire: f
  liste des choses à faire: f
  localisation: f
  longueur d'avance: f
  manie: f
  manigance: f
  manque de respect: m mass
  mauvaise habitude: {is: f, head: 1 2}
  méchanceté: f mass
  mécontentement: m mass
  meilleurs vœux: m pl
  nom complet: {is: m, head: 1 2}
  nom d'emprunt: m
  nouveau départ: {is: m, head: 1 2}
  observation des oiseaux: f mass
  odorat: m
  originalité: f mass
  patin à glace: m
  patin à roulettes: m
  patinage sur glace: m mass
  penchant: m
  perche à selfie: f
  pieux mensonge: {is: m, head: 1 2}
  planche à roulettes: f
  planche à voile: f mass
  plongée sous-marine: {is: f mass, head: 1 2}
  plongeoir: m
  point de départ: m
  point faible: {is: m, head: 1 2}
  point fort: {is: m, head: 1 2}
  prise de bec: f
  propagation: f
  pseudonyme: m
  rancard: m
  raseur: m human
  rebondissement: m
  recul: m mass
  règle d'or: f
  renaissance: f
  rendez-vous amoureux: {is: m, head: 1 2}
  rendez-vous galant: {is: m, head: 1 2}
  renouveau: m
  restes: {is: m pl, cost: 0.5}
  revirement: m
  rigueur: f mass
  risée: f
  sale tour: {is: m, head: 1 2}
  salve d'applaudissements: f
  savoir: {is: m mass, cost: 2}
  seconde chance: {is: f, head: 1 2}
  semi-marathon: {is: m, head: 2}
  sens de l'orientation: m
  sens des responsabilités: m
  sens du devoir: m
  sixième sens: {is: m, head: 1 2}
  sornettes: f pl
  soupir de soulagement: m
  sport d'hiver: m
  sujet de plaisanterie: m
  terrain d'entente: m count mass
  touche finale: {is: f, head: 1 2}
  toupet: m mass
  trace de pas: f
  traitement de faveur: m mass
  tranquillité d'esprit: f mass
  vêtements de rechange: m pl
  vie amoureuse: {is: f, head: 1 2}
  vie citadine: {is: f mass, head: 1 2}
  vrai nom: {is: m, head: 1 2}
  yard: m unit
  yo-yo: {is: m, head: 2}
