# French nouns: matters.
format: 1

nouns:
  agencement: m
  amitiés: f pl
  appareil de chauffage: m
  approvisionnement: m
  archet: m
  arrière-pensée: {is: f, head: 2}
  aspiration: f
  bain de soleil: m count
  balivernes: f pl
  baromètre: m
  basketball: m mass
  bénéfice du doute: m
  bide: m
  bidule: m
  boîte à idées: f
  bonne action: {is: f, head: 1 2}
  bonnes manières: f pl
  bouleversement: m
  bridge: m mass
  brin: m
  capuchon: m
  carapace: f
  carte à jouer: f
  centre de l'attention: m
  change: {is: m mass, cost: 3, generating cost: -3}
  changement de décor: m
  chemin du retour: m
  claquement: m
  clause: f
  clignement: m
  complexité: f
  confidence: f
  cor d'harmonie: m
  coupure de presse: f
  courant d'air: m
  courroie: f
  craquement: m
  cynisme: m mass
  datte: f
  demande en mariage: f
  dernier recours: {is: m, head: 1 2}
  désavantage: m
  deuxième chance: {is: f, head: 1 2}
  deuxième prénom: {is: m, head: 1 2}
  dot: f
  écaille: f
  éclaboussure: f
  éclat de rire: m
  écrou: m
  élément d'information: m
  embouchure: f
  empreinte de pas: f
  enseigne: f
  épi: m
  équipe de natation: f
  erreur de calcul: f
  essentiel: {is: m, cost: 1, generating cost: -1}
  éventualité: f
  exutoire: m
  faible: {is: m, cost: 3, generating cost: -3}
  fainéantise: f mass
  faux nom: {is: m, head: 1 2}
  fin heureuse: {is: f, head: 1 2}
  fonctionnalité: f
  fonctionnement: m mass
  fourniture: f
  fracas: m
  gag: m
  gaieté: f mass
  gaspillage d'argent: m
  gigot: m
  gisement: m
  groupe de jazz: m
  groupe de musique: m
  groupe de rock: m
  héroïsme: m mass
  honoraires: m pl
  housse: f
  hublot: m
  idioties: f pl
  impuissance: f mass
  inattention: f mass
  inauguration: f
  indiscrétion: f
  infériorité: f mass
  infidélité: f
  insuffisance: f
  intervenant: m human
  jet de pierre: m
  jeu d'enfant: m
  jeu de hasard: m
  jeu de plateau: m
  krach: m
  lime: f
  lisière: f
  liste de choses à faire: f
  liste des choses à faire: f
  localisation: f
  longueur d'avance: f
  look: m
  manie: f
  manigance: f
  manque de respect: m mass
  massue: f
  mauvaise habitude: {is: f, head: 1 2}
  méchanceté: f mass
  mécontentement: m mass
  meilleurs vœux: m pl
  merci: {is: f, cost: 3, generating cost: -3}
  monture: f
  nom complet: {is: m, head: 1 2}
  nom d'emprunt: m
  nouveau départ: {is: m, head: 1 2}
  observation des oiseaux: f mass
  obus: m
  odorat: m
  office: {is: m, cost: 1, generating cost: -1}
  originalité: f mass
  pale: {is: f, cost: 2, generating cost: -2}
  patin à glace: m
  patin à roulettes: m
  patinage sur glace: m mass
  pelage: m
  pelote: f
  penchant: m
  pépite: f
  perche à selfie: f
  physique (corps): {is: m, cost: 1, generating cost: -1}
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
  proue: f
  pseudonyme: m
  pullover: m
  rancard: m
  raseur: m human
  rebondissement: m
  recul: m mass
  règle d'or: f
  règles: {is: f pl, cost: 3, generating cost: -3}
  renaissance: f
  rendez-vous amoureux: {is: m, head: 1 2}
  rendez-vous galant: {is: m, head: 1 2}
  renouveau: m
  restes: {is: m pl, cost: 0.5}
  révérence: f
  revirement: m
  rigueur: f mass
  risée: f
  rondelle: f
  sale tour: {is: m, head: 1 2}
  salve d'applaudissements: f
  savoir: {is: m mass, cost: 2}
  seconde chance: {is: f, head: 1 2}
  semi-marathon: {is: m, head: 2}
  sens de l'orientation: m
  sens des responsabilités: m
  sens du devoir: m
  set: m
  sixième sens: {is: m, head: 1 2}
  solde: {is: m, cost: 0.5, generating cost: -0.5}
  sollicitude: f mass
  sornettes: f pl
  soupir de soulagement: m
  sport d'hiver: m
  sujet de plaisanterie: m
  terrain d'entente: m count mass
  touche finale: {is: f, head: 1 2}
  toupet: m mass
  tournure: f
  trace de pas: f
  traitement de faveur: m mass
  tranchant: {is: m, cost: 2, generating cost: -2}
  tranquillité d'esprit: f mass
  vêtements de rechange: m pl
  vie amoureuse: {is: f, head: 1 2}
  vie citadine: {is: f mass, head: 1 2}
  vrai nom: {is: m, head: 1 2}
  yard: m unit
  yo-yo: {is: m, head: 2}
