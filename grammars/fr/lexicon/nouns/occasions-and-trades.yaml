# French nouns: compounds for occasions, trades and institutions.
format: 1

nouns:
  abus de pouvoir: m count mass
  accès de colère: m
  accrochage: m
  adresse professionnelle: {is: f, head: 1 2}
  agence de voyage: f place
  agent de voyages: m human
  alunissage: m
  ami de confiance: m human
  asile de fous: m place
  assistance respiratoire: {is: f count mass, head: 1 2}
  avantage en nature: m
  avis de tempête: m
  bal de promo: {is: m, also: [bal de promotion]}
  bataille de nourriture: f
  blague d'initiés: f
  bon alimentaire: {is: m, head: 1 2}
  bras de fer: m count mass
  buffet à volonté: m
  cabinet de travail: m place
  camp de base: m place
  carte de condoléances: f
  centre d'appels: m place
  cercle de réflexion: m
  championnat du monde: m
  chef de classe: m human
  clown de la classe: m human
  cocaïnomane: m f human
  coffret de chimie: m
  commerce de proximité: m place
  consultant en gestion: m human
  copain de classe: m human
  corps enseignant: {is: m, head: 1 2}
  coup de circuit: m
  coup de grâce: m
  coup de peinture: m
  course de chevaux: f
  critique gastronomique: {is: m f human, head: 1 2}
  cycle économique: {is: m, head: 1 2}
  délai de réponse: m
  délit d'initié: m
  demande d'ami: f
  dette de jeu: f
  éclair de génie: m
  école de commerce: f place
  écrivain en herbe: m human
  effet sur la santé: m
  éleveur de moutons: m human
  émission de téléréalité: f
  erreur d'impression: f
  esclavagiste: m f human
  état de choc: m
  événement caritatif: {is: m, head: 1 2}
  exposition canine: {is: f, head: 1 2}
  faute d'inattention: f
  fête prénatale: {is: f, head: 1 2}
  fils à maman: m human
  fin de semaine: f time
  fou de musique: m human
  friperie: f place
  histoire de détective: {is: f, also: [histoire de détectives]}
  histoire de vie: f
  Homme (espèce): m sg
  infirmière en chef: f human
  ingénieur du son: m human
  joueur de baseball: {is: m human, also: [joueur de base-ball]}
  joueur de basket: m human
  joueur de golf: m human
  joueur de hockey: m human
  joueur de rugby: m human
  langue de vipère: f
  lettre d'adieu: f
  lettre de refus: f
  lien de parenté: m
  lieu de crime: {is: m place, also: [lieu du crime]}
  lot de consolation: m
  main d'œuvre: f count mass
  maître de conférences: m human
  marché du travail: m
  monde des affaires: m
  organisateur de mariage: m human
  orthophoniste: m f human
  palais des congrès: m place
  parc de caravanes: m place
  planète Terre: f place
  population civile: {is: f, head: 1 2}
  première année: {is: f time, head: 1 2}
  presse à scandale: f
  prince héritier: {is: m human, head: 1 2}
  prise de décision: f count mass
  prix avantageux: {is: m, head: 1 2}
  problème de couple: m
  promenade à vélo: f
  promenade en voiture: f
  psychologie de l'enfant: f mass
  quartier commerçant: {is: m place, head: 1 2}
  rapport de situation: m
  réaction en chaîne: f
  relais routier: {is: m place, head: 1 2}
  rendez-vous pour déjeuner: m
  ressource minérale: {is: f, head: 1 2}
  roman d'amour: m
  salle de banquet: f place
  salle de cours: f place
  salle de gym: f place
  séparation à l'essai: f
  service du personnel: m
  service en chambre: m count mass
  show-business: m mass
  signe de réussite: m
  situation d'urgence: f
  société informatique: {is: f, head: 1 2}
  société mère: {is: f, head: 1 2}
  spécialité de la maison: f
  tableau d'honneur: m
  taux hypothécaire: {is: m, head: 1 2}
  tour à bicyclette: m
  tour à vélo: m
  tour de main: m
  trompettiste: m f human
  trouble de la personnalité: m
  vide-grenier: m
  vie de couple: f count mass
  vie de famille: f count mass
  visa de tourisme: m
  vol de nuit: m
  voyage organisé: {is: m, head: 1 2}
  zone fumeurs: f place
