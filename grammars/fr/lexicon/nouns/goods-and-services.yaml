# French nouns: compounds for goods, services, health and the law.
format: 1

nouns:
  aide d'urgence: f count mass
  aire de repos: f place
  amandier: m
  apnée du sommeil: f mass
  assurance incendie: f count mass
  assurance voyage: f count mass
  autonomie: f count mass
  balade à pied: f
  baron de la drogue: m human
  botte de cow-boy: f
  câble d'alimentation: m
  camarade de chambrée: m f human
  camp de réfugiés: m place
  candidat à l'embauche: m human
  carnet de voyage: m
  chasse aux sorcières: f
  chaussure de ski: f
  chef de guerre: m human
  chef de rayon: m human
  chef de service: m human
  chien policier: {is: m animal, head: 1 2}
  code de conduite: m
  combat de coqs: m
  combattant de la liberté: m human
  compagne de chambrée: f human
  compagnon de voyage: m human
  compétences en communication: f pl
  congé de décès: m count mass
  contact visuel: {is: m count mass, head: 1 2}
  contrôleur aérien: {is: m human, head: 1 2}
  corn-flakes: m pl
  coup de pub: m
  cuisinière à gaz: f
  dépense professionnelle: {is: f, head: 1 2}
  détecteur de mensonges: m
  différence d'opinion: f
  distributeur de bonbons: m
  entreprise de publicité: f
  espace de travail: m place
  État providence: m
  feuille de thé: f
  fil de fer: m count mass
  film de gangsters: m
  force de volonté: f mass
  frais d'entretien: m pl
  garde d'enfants: {is: f mass, also: [garde d'enfant]}
  gardien de nuit: m human
  garniture de pizza: f
  gisement de pétrole: m place
  guichet d'information: m place
  heures de visite: f pl
  imprimante laser: f
  indice des prix: m
  industrie du cinéma: f
  infection urinaire: {is: f, head: 1 2}
  instrument de mesure: m
  jeu de lettres: m
  joueur de cartes: m human
  jour de paye: {is: m time, also: [jour de paie]}
  lavage de cerveau: {is: m count mass, also: [lavage de cerveaux]}
  ligne de bus: f
  ligne de conduite: f
  livre d'école: m
  livre d'histoire: m
  livre de contes: m
  livre de cours: m
  lotion pour les mains: f count mass
  machine à barbe à papa: f
  magasin d'alimentation: m place
  mal des transports: m count mass
  maladie infantile: {is: f, head: 1 2}
  matériel de camping: m mass
  médicament contre la toux: m
  membre du personnel: m human
  mesure d'urgence: f
  milieu des affaires: m
  mineur de charbon: m human
  moniteur de ski: m human
  morceau de sucre: m
  mot d'emprunt: m
  moyen de subsistance: m
  nausées matinales: f pl
  neurochirurgie: f mass
  nouvelliste: m f human
  office religieux: {is: m, head: 1 2}
  opération à cœur ouvert: f
  orchestre d'harmonie: m
  papier-monnaie: m mass
  parfum de glace: m
  parrain de la mafia: m human
  personnel de vente: m
  phrase d'exemple: f
  place de cinéma: f
  plat de viande: m
  poche de glace: f
  population carcérale: {is: f, head: 1 2}
  prévention des incendies: f mass
  prison à perpétuité: f mass
  prix catalogue: m
  professionnel de santé: m human
  remède miracle: m
  riz au curry: m mass
  saisie de drogue: f
  satisfaction des clients: f mass
  sécurité de l'emploi: f mass
  service de blanchisserie: m
  similicuir: m mass
  symptôme de sevrage: m
  système éducatif: {is: m, head: 1 2}
  taux de mortalité: m
  taxe sur la consommation: f
  tentative d'assassinat: f
  toxicomanie: f count mass
  trajet en bus: m
  travail d'intérêt général: m count mass
  unité de soins intensifs: f place
  vérification des antécédents: f
  virelangue: m
  voiture miniature: {is: f, head: 1 2}
  vol en solo: m
  voyage inaugural: {is: m, head: 1 2}
  wagon de métro: m
