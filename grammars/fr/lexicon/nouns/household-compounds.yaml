# French nouns: compounds of the home, food, dress and the body.
format: 1

nouns:
  achats de Noël: m pl
  animal sauvage: {is: m animal, head: 1 2}
  animal terrestre: {is: m animal, head: 1 2}
  bagues dentaires: f pl
  balle de baseball: {is: f, also: [balle de base-ball]}
  bas du dos: m
  beau parleur: {is: m human, head: 1 2}
  bienfait pour la santé: m
  boisson non alcoolisée: {is: f, head: 1 3}
  chambre d'à côté: f place
  chambre individuelle: {is: f place, head: 1 2}
  chaussure à talons hauts: f
  chirurgie au laser: f mass
  chope: f
  combinaison de plongée: f
  compagnon de beuverie: m human
  compagnon de chambrée: m human
  contrôle médical: {is: m, head: 1 2}
  courrier recommandé: {is: m mass, head: 1 2}
  cuillerée à café: f unit
  cuillerée à soupe: f unit
  danseuse orientale: {is: f human, head: 1 2}
  décoration d'intérieur: f mass
  doigt de pied: m
  dresseur de chiens: m human
  eau salée: {is: f mass, head: 1 2}
  éducateur canin: {is: m human, head: 1 2}
  effet indésirable: {is: m, head: 1 2}
  extrait de vanille: m count mass
  faire-part de mariage: m
  feu de broussailles: m
  feuille blanche: {is: f, head: 1 2}
  fournitures médicales: f pl
  fracture ouverte: {is: f, head: 1 2}
  frères et sœurs: m pl human
  frimeur: m human
  fumée passive: {is: f mass, head: 1 2}
  gobelet en carton: m
  gobelet en papier: m
  gobelet en plastique: m
  grand singe: {is: m animal, head: 1 2}
  gros fumeur: {is: m human, head: 1 2}
  infection des gencives: f
  jacuzzi: m
  lecteur de CD: {is: m, also: [lecteur de CDs, lecteur CD]}
  lecteur de DVD: {is: m, also: [lecteur DVD]}
  liste des courses: f
  livret de famille: m
  lumière directe du soleil: {is: f mass, head: 1 2}
  lumière solaire: {is: f mass, head: 1 2}
  maison dans les arbres: f place
  malade du cancer: m f human
  malade mental: {is: m human, head: 1 2}
  malade mentale: {is: f human, head: 1 2}
  nœud de chaise: m
  ombre à paupières: {is: f mass, also: [ombre à paupière]}
  ongle des mains: {is: m, also: [ongle des doigts, ongle de main]}
  page blanche: {is: f, head: 1 2}
  parent par alliance: m human
  petit gâteau: {is: m, head: 1 2}
  pièce d'à côté: f place
  pièce détachée: {is: f, head: 1 2}
  pigeon voyageur: {is: m animal, head: 1 2}
  porte de l'écurie: f
  poupon: m
  pression des pneus: f mass
  problème de boisson: m
  propriété à la campagne: f place
  recherche sur le cancer: f mass
  relation à distance: f
  rendez-vous chez le dentiste: m
  rendez-vous chez le médecin: m
  restes de table: m pl
  riz complet: {is: m mass, head: 1 2}
  sandwich au poulet: m
  sirop pour la toux: m count mass
  sonnerie de téléphone: f
  style de coiffure: m
  tabagisme passif: {is: m mass, head: 1 2}
  tapis de souris: m
  taux de cholestérol: m
  tour de taille: m
  trousse de premier secours: {is: f, also: [trousse de premiers secours]}
  vêtements pour femmes: m pl
  vêtements pour hommes: m pl
  viande de bœuf: f mass
  viande de porc: f mass
  vie à la campagne: f mass
  vie d'époux: f mass
  vie d'homme marié: f mass
  vie de femme mariée: f mass
  vrai jumeau: {is: m human, head: 1 2}
