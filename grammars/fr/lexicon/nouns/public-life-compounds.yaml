# French nouns: compounds of school, work, law, travel and sport.
format: 1

nouns:
  affaire en justice: f
  âge de la retraite: m
  aide aux réfugiés: f mass
  alerte au tsunami: f
  angle droit: {is: m, head: 1 2}
  années d'école: f pl time
  balle au prisonnier: f mass
  blessé par balle: m human
  cabinet du médecin: m place
  calotte glaciaire: {is: f, head: 1 2}
  carte de Bonne Année: {is: f, also: [carte de bonne année]}
  cercle nautique: {is: m, head: 1 2}
  chaîne de commandement: f
  champion du monde: m human
  champion en titre: m human
  championne du monde: f human
  chasseur de têtes: m human
  chef de la police: m human
  cité universitaire: {is: f place, head: 1 2}
  classe économique: {is: f mass, head: 1 2}
  club nautique: {is: m, head: 1 2}
  code de la route: m
  communiqué de presse: m
  concours de diction: m
  concours floral: {is: m, head: 1 2}
  congés d'été: m pl
  copie d'examen: f
  cours de justice: f pl
  creuset: m
  crime passionnel: {is: m, head: 1 2}
  DAB: m
  datation au carbone: f mass
  déclaration en douane: {is: f, also: [déclaration en douanes]}
  département de vente: {is: m, also: [département des ventes]}
  détective privé: {is: m human, head: 1 2}
  détention provisoire: {is: f mass, head: 1 2}
  devoir de juré: m
  devoir surveillé: {is: m, head: 1 2}
  DG: m human
  diplôme de master: m
  directeur d'école: m human
  document de travail: m
  document source: m
  échange étudiant: m
  école de filles: f place
  école de garçons: f place
  élément de preuve: m
  ensemble de logiciels: m
  entreprise de commerce: f
  équipe d'assistance: f
  ère numérique: {is: f time, head: 1 2}
  erreur informatique: {is: f, head: 1 2}
  espèce en voie d'extinction: f
  état de marche: m count mass
  FAQ: f
  fête champêtre: {is: f, head: 1 2}
  film d'amour: m
  football américain: {is: m mass, head: 1 2}
  formule de bienvenue: f
  fracture compliquée: {is: f, head: 1 2}
  frais de service: m pl
  garçon d'hôtel: m human
  garde exclusive: {is: f mass, head: 1 2}
  gardien de musée: m human
  gardien de sécurité: m human
  génie civil: {is: m mass, head: 1 2}
  génie électrique: {is: m mass, head: 1 2}
  grand public: {is: m, head: 1 2}
  grandes vacances: f pl
  heure de sortie: f time
  histoire policière: {is: f, head: 1 2}
  illusion d'optique: f
  industrie automobile: {is: f, head: 1 2}
  jeu télévisé: {is: m, head: 1 2}
  jeux d'argent: m pl
  joueur de cricket: m human
  jour de fête: m time
  jour de fête nationale: {is: m time, also: [jour de fêtes nationales]}
  lanceur d'alerte: m human
  lieu de résidence: m place
  lueur d'espoir: f
  lunettes de créateur: f pl
  machine à remonter le temps: f
  magasin d'articles de sport: m place
  maison d'arrêt: f place
  mariage arrangé: {is: m, head: 1 2}
  marteau de forgeron: m
  monde imaginaire: {is: m place, head: 1 2}
  nombre de morts: m
  œuvre charitable: {is: f, head: 1 2}
  ouvrier du bâtiment: m human
  paix mondiale: {is: f, head: 1 2}
  pénalité de retard: f
  petits caractères: m pl
  piste de danse: f place
  place assise: {is: f, head: 1 2}
  plaque d'identification: f
  population mondiale: {is: f, head: 1 2}
  poste de direction: m
  président de la cour suprême: {is: m human, also: [président de la Cour suprême]}
  pression des pairs: f mass
  prévisions météorologiques: f pl
  prix au détail: m
  prix soldé: {is: m, head: 1 2}
  production en masse: f mass
  quartier chinois: {is: m place, head: 1 2}
  randonnée à vélo: f
  registre des invités: m
  règle de base: f
  règles de combat: f pl
  reine du bal: f human
  relevé de notes: m
  remboursement de prêt: m
  rencontres en ligne: f pl
  renouveau urbain: {is: m mass, head: 1 2}
  résidence universitaire: {is: f place, head: 1 2}
  réunion du personnel: f
  roi du bal: m human
  rôle clé: m
  roman fantastique: {is: m, head: 1 2}
  salle de cinéma: f place
  salle des urgences: f place
  saut en hauteur: m
  saut en longueur: m
  secteur de l'édition: m
  sens des affaires: m count mass
  seuil de pauvreté: m
  site de rencontre: {is: m, also: [site de rencontres]}
  soir de semaine: m time
  station thermale: {is: f place, head: 1 2}
  surface terrestre: {is: f place, head: 1 2}
  système pyramidal: {is: m, head: 1 2}
  temps de loisirs: {is: m mass, also: [temps de loisir]}
  tir d'obus: m
  travailleur du bâtiment: m human
  unité de mesure: f
  unité de poids: f
  veille d'école: f time
  victime des inondations: f human
  visa étudiant: m
  voyage dans le temps: m count mass
  voyage en voiture: m
  wagon de marchandises: m
