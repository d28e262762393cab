# French nouns: matters.
format: 1

nouns:
  âge mûr: {is: m mass, head: 1 2}
  agencement: m
  aire de restauration: f
  alerte météo: f
  amitiés: f pl
  appareil de chauffage: m
  appareil de photo: m
  appel en PCV: m
  appel interurbain: {is: m, head: 1 2}
  approvisionnement: m
  archet: m
  arrière-pensée: {is: f, head: 2}
  aspiration: f
  autobus scolaire: {is: m, head: 1 2}
  avocat de la défense: m human
  bain de soleil: m count
  balivernes: f pl
  baromètre: m
  basketball: m mass
  bénéfice du doute: m
  bide: m
  bidule: m
  boîte à chaussures: f
  boîte à idées: f
  boîte à lettres: f
  bonne action: {is: f, head: 1 2}
  bonne résolution: {is: f, head: 1 2}
  bonnes manières: f pl
  bouleversement: m
  braquage de banque: m
  braqueur de banque: m human
  bridge: m mass
  brin: m
  bureau des douanes: m
  bureau des renseignements: m
  cadeau de Noël: m
  cage à oiseaux: f
  capuchon: m
  carapace: f
  carte à jouer: f
  carte d'anniversaire: f
  carte de Noël: f
  centre de l'attention: m
  change: {is: m mass, cost: 3, generating cost: -3}
  changement de décor: m
  chanson d'amour: f
  chanson folklorique: {is: f, head: 1 2}
  chant de Noël: m
  chemin du retour: m
  chimère: f
  claquement: m
  clause: f
  clignement: m
  coche: f
  complexité: f
  confidence: f
  cor d'harmonie: m
  couche de peinture: f
  coupure de presse: f
  cour suprême: {is: f, head: 1 2}
  courant d'air: m
  courroie: f
  craquement: m
  crise de colère: f
  cynisme: m mass
  datte: f
  demande en mariage: f
  dernier recours: {is: m, head: 1 2}
  désavantage: m
  deuxième chance: {is: f, head: 1 2}
  deuxième prénom: {is: m, head: 1 2}
  différence d'âge: f
  distance de marche: f count mass
  dot: f
  écaille: f
  échiquier: m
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
  espèce humaine: {is: f, head: 1 2}
  essentiel: {is: m, cost: 1, generating cost: -1}
  études supérieures: f pl
  étudiant étranger: {is: m human, head: 1 2}
  éventualité: f
  expérience professionnelle: {is: f mass, head: 1 2}
  exutoire: m
  facture de gaz: f
  facture de téléphone: f
  faible: {is: m, cost: 3, generating cost: -3}
  fainéantise: f mass
  faux nom: {is: m, head: 1 2}
  faux numéro: {is: m, head: 1 2}
  fiche de lecture: f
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
  guillemet: m
  héroïsme: m mass
  honoraires: m pl
  horaire des bus: m
  horaire des trains: m
  housse: f
  hublot: m
  hymne national: {is: m, head: 1 2}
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
  joueur d'échecs: m human
  jour de chance: m
  jour de pluie: m
  jour de repos: m
  jour du mariage: m
  krach: m
  libre-échange: {is: m mass, head: 2}
  lime: f
  lime à ongles: f
  limite d'âge: f
  limite de temps: f
  lisière: f
  liste d'attente: f
  liste de choses à faire: f
  liste de souhaits: f
  liste des choses à faire: f
  liste des invités: f
  localisation: f
  longueur d'avance: f
  look: m
  machine à voyager dans le temps: f
  maison de poupée: f
  manie: f
  manigance: f
  manque de respect: m mass
  mariage homosexuel: {is: m count mass, head: 1 2}
  masque à gaz: m
  massue: f
  mauvaise habitude: {is: f, head: 1 2}
  méchanceté: f mass
  mécontentement: m mass
  meilleurs vœux: m pl
  merci: {is: f, cost: 3, generating cost: -3}
  montre de poche: f
  monture: f
  musique country: f mass
  musique pop: f mass
  nature humaine: {is: f mass, head: 1 2}
  nom complet: {is: m, head: 1 2}
  nom d'emprunt: m
  nouveau départ: {is: m, head: 1 2}
  objets trouvés: m pl
  observation des oiseaux: f mass
  obus: m
  odorat: m
  office: {is: m, cost: 1, generating cost: -1}
  originalité: f mass
  otite: f
  pale: {is: f, cost: 2, generating cost: -2}
  parc de stationnement: m
  partie d'échecs: f
  patin à glace: m
  patin à roulettes: m
  patinage sur glace: m mass
  pays anglophone: {is: m place, head: 1 2}
  pays en voie de développement: m place
  pays natal: {is: m place, head: 1 2}
  pelage: m
  pelle à neige: f
  pelote: f
  penchant: m
  pépite: f
  perche à selfie: f
  perte de mémoire: f count mass
  perte de sang: f count mass
  petit orteil: {is: m, head: 1 2}
  physique (corps): {is: m, cost: 1, generating cost: -1}
  pièce d'échecs: f
  pieux mensonge: {is: m, head: 1 2}
  planche à roulettes: f
  planche à voile: f mass
  plongée sous-marine: {is: f mass, head: 1 2}
  plongeoir: m
  pneu dégonflé: {is: m, head: 1 2}
  point d'exclamation: m
  point de départ: m
  point faible: {is: m, head: 1 2}
  point fort: {is: m, head: 1 2}
  porte arrière: f
  prêt bancaire: {is: m, head: 1 2}
  prêt étudiant: m
  prise de bec: f
  prix du bus: m
  prix du taxi: m
  propagation: f
  proue: f
  pseudonyme: m
  pullover: m
  rancard: m
  raseur: m human
  rayon de soleil: m
  rebondissement: m
  recul: m mass
  réduction étudiant: f
  règle d'or: f
  règles: {is: f pl, cost: 3, generating cost: -3}
  remise étudiant: f
  renaissance: f
  rendez-vous amoureux: {is: m, head: 1 2}
  rendez-vous galant: {is: m, head: 1 2}
  renouveau: m
  repas de midi: m
  repas du soir: m
  réserve de nourriture: f
  restes: {is: m pl, cost: 0.5}
  réveil téléphonique: {is: m, head: 1 2}
  révérence: f
  revirement: m
  rigueur: f mass
  risée: f
  rondelle: f
  roue arrière: f
  roue avant: f
  sac en papier: m
  sale tour: {is: m, head: 1 2}
  salve d'applaudissements: f
  savoir: {is: m mass, cost: 2}
  seconde chance: {is: f, head: 1 2}
  semi-marathon: {is: m, head: 2}
  sens de l'orientation: m
  sens des responsabilités: m
  sens du devoir: m
  set: m
  siège des toilettes: m
  sixième sens: {is: m, head: 1 2}
  solde: {is: m, cost: 0.5, generating cost: -0.5}
  sollicitude: f mass
  sornettes: f pl
  sortie de derrière: f
  soupir de soulagement: m
  sport d'hiver: m
  sujet de plaisanterie: m
  téléphone public: {is: m, head: 1 2}
  terrain d'entente: m count mass
  terrain de stationnement: m
  tiroir à chaussettes: m
  touche finale: {is: f, head: 1 2}
  toupet: m mass
  tournure: f
  trace de pas: f
  traitement de faveur: m mass
  tranchant: {is: m, cost: 2, generating cost: -2}
  tranquillité d'esprit: f mass
  travail acharné: {is: m mass, head: 1 2}
  vacances de Noël: f pl
  vêtements de rechange: m pl
  vie amoureuse: {is: f, head: 1 2}
  vie animale: {is: f mass, head: 1 2}
  vie citadine: {is: f mass, head: 1 2}
  vrai nom: {is: m, head: 1 2}
  vraie vie: {is: f mass, head: 1 2}
  yard: m unit
  yo-yo: {is: m, head: 2}
