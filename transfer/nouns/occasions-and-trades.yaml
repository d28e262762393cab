# English and French nouns: compounds for occasions, trades and institutions.
format: 1

nouns:
  abuse of power: {fr: abus de pouvoir, cost: {fr-en: -0.7}}
  all-you-can-eat buffet: {fr: buffet à volonté, cost: {fr-en: -0.7}}
  animal doctor: {fr: vétérinaire, mainly: en-fr, cost: {en-fr: -0.7}}
  arm wrestling: {fr: bras de fer, cost: {fr-en: -0.7}}
  associate professor: {fr: maître de conférences, cost: {en-fr: -0.7}}
  baby shower: {fr: fête prénatale, cost: {en-fr: -0.7}}
  banquet room: {fr: salle de banquet, cost: {en-fr: -0.7}}
  bargain price: {fr: prix avantageux, cost: {en-fr: -0.7}}
  base camp: {fr: camp de base, cost: {fr-en: -0.7}}
  baseball player: {fr: joueur de baseball, cost: {fr-en: -0.7}}
  basketball player: {fr: joueur de basket, cost: {fr-en: -0.7}}
  bike ride:
    - {fr: promenade à vélo, cost: {fr-en: -0.7}}
    - {fr: tour à bicyclette, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: tour à vélo, mainly: fr-en, cost: {fr-en: -0.7}}
  budding writer: {fr: écrivain en herbe, cost: {fr-en: -0.7}}
  business address: {fr: adresse professionnelle, cost: {en-fr: -0.7}}
  business cycle: {fr: cycle économique, cost: {en-fr: -0.7}}
  business school: {fr: école de commerce, cost: {fr-en: -0.7}}
  business world: {fr: monde des affaires, cost: {en-fr: -0.7}}
  call center: {fr: centre d'appels, cost: {fr-en: -0.7}}
  careless mistake: {fr: faute d'inattention, cost: {fr-en: -0.7}}
  chain reaction: {fr: réaction en chaîne, cost: {en-fr: -0.7}}
  charity event: {fr: événement caritatif, cost: {en-fr: -0.7}}
  checkout counter: {fr: caisse, mainly: en-fr, cost: {en-fr: -0.7}}
  chemistry set: {fr: coffret de chimie, cost: {en-fr: -0.7}}
  child psychology: {fr: psychologie de l'enfant, cost: {en-fr: -0.7}}
  civilian population: {fr: population civile, cost: {en-fr: -0.7}}
  class clown: {fr: clown de la classe, cost: {en-fr: -0.7}}
  class president: {fr: chef de classe, cost: {fr-en: -0.7}}
  classmate: {fr: copain de classe, mainly: fr-en, cost: {fr-en: -0.7}}
  classroom: {fr: salle de cours, mainly: fr-en, cost: {fr-en: -0.7}}
  coat of paint: {fr: coup de peinture, mainly: fr-en, cost: {fr-en: -0.7}}
  cocaine addict: {fr: cocaïnomane, cost: {en-fr: -0.7}}
  comedy movie: {fr: comédie, mainly: en-fr, cost: {en-fr: -0.7}}
  computer company: {fr: société informatique, cost: {en-fr: -0.7}}
  consolation prize: {fr: lot de consolation, cost: {fr-en: -0.7}}
  convention center: {fr: palais des congrès, cost: {en-fr: -0.7}}
  crime scene: {fr: lieu de crime, mainly: fr-en, cost: {fr-en: -0.7}}
  crown prince: {fr: prince héritier, cost: {en-fr: -0.7}}
  decision making: {fr: prise de décision, cost: {fr-en: -0.7}}
  dentist appointment: {fr: rendez-vous chez le dentiste, mainly: en-fr, cost: {en-fr: -0.7}}
  detective story: {fr: histoire de détective, mainly: fr-en, cost: {fr-en: -0.7}}
  dog show: {fr: exposition canine, cost: {en-fr: -0.7}}
  drive: {fr: promenade en voiture, mainly: fr-en, cost: {fr-en: -0.7}}
  drug smuggler: {fr: trafiquant de drogue, mainly: en-fr, cost: {en-fr: -0.7}}
  emergency: {fr: situation d'urgence, mainly: fr-en, cost: {fr-en: -0.7}}
  family life: {fr: vie de famille, cost: {fr-en: -0.7}}
  family tie: {fr: lien de parenté, cost: {fr-en: -0.7}}
  fellow worker: {fr: collègue, mainly: en-fr, cost: {en-fr: -0.7}}
  fender bender: {fr: accrochage, cost: {en-fr: -0.7}}
  filling station: {fr: station-service, mainly: en-fr, cost: {en-fr: -0.7}}
  final blow: {fr: coup de grâce, cost: {fr-en: -0.7}}
  fit of anger: {fr: accès de colère, cost: {fr-en: -0.7}}
  food critic: {fr: critique gastronomique, cost: {en-fr: -0.7}}
  food fight: {fr: bataille de nourriture, cost: {en-fr: -0.7}}
  food stamp: {fr: bon alimentaire, cost: {en-fr: -0.7}}
  freshman year: {fr: première année, cost: {en-fr: -0.7}}
  friend request: {fr: demande d'ami, cost: {en-fr: -0.7}}
  fringe benefit: {fr: avantage en nature, cost: {en-fr: -0.7}}
  gambling debt: {fr: dette de jeu, cost: {fr-en: -0.7}}
  garage sale: {fr: vide-grenier, cost: {en-fr: -0.7}}
  golfer: {fr: joueur de golf, mainly: fr-en, cost: {fr-en: -0.7}}
  group tour: {fr: voyage organisé, cost: {en-fr: -0.7}}
  gym: {fr: salle de gym, mainly: fr-en, cost: {fr-en: -0.7}}
  head nurse: {fr: infirmière en chef, cost: {en-fr: -0.7}}
  health effect: {fr: effet sur la santé, cost: {en-fr: -0.7}}
  hockey player: {fr: joueur de hockey, cost: {fr-en: -0.7}}
  home run: {fr: coup de circuit, cost: {fr-en: -0.7}}
  honor roll: {fr: tableau d'honneur, cost: {en-fr: -0.7}}
  horse race: {fr: course de chevaux, cost: {en-fr: -0.7}}
  house specialty: {fr: spécialité de la maison, cost: {en-fr: -0.7}}
  household work: {fr: ménage, mainly: en-fr, cost: {en-fr: -0.7}}
  insane asylum: {fr: asile de fous, cost: {fr-en: -0.7}}
  inside joke: {fr: blague d'initiés, cost: {fr-en: -0.7}}
  insider trading: {fr: délit d'initié, cost: {fr-en: -0.7}}
  job market: {fr: marché du travail, cost: {en-fr: -0.7}}
  knack: {fr: tour de main, mainly: fr-en, cost: {fr-en: -0.7}}
  life story: {fr: histoire de vie, cost: {en-fr: -0.7}}
  life support: {fr: assistance respiratoire, cost: {en-fr: -0.7}}
  local shop: {fr: commerce de proximité, cost: {fr-en: -0.7}}
  lunch date: {fr: rendez-vous pour déjeuner, cost: {en-fr: -0.7}}
  mama's boy: {fr: fils à maman, cost: {fr-en: -0.7}}
  management consultant: {fr: consultant en gestion, cost: {en-fr: -0.7}}
  mankind: {fr: Homme (espèce), mainly: fr-en, cost: {fr-en: -0.7}}
  marathon race: {fr: marathon, mainly: en-fr, cost: {en-fr: -0.7}}
  married life: {fr: vie de couple, mainly: fr-en, cost: {fr-en: -0.7}}
  mineral resource: {fr: ressource minérale, cost: {en-fr: -0.7}}
  misprint: {fr: erreur d'impression, mainly: fr-en, cost: {fr-en: -0.7}}
  moon landing: {fr: alunissage, cost: {en-fr: -0.7}}
  mortgage rate: {fr: taux hypothécaire, cost: {en-fr: -0.7}}
  music lover: {fr: fou de musique, cost: {fr-en: -0.7}}
  night flight: {fr: vol de nuit, cost: {fr-en: -0.7}}
  opera house: {fr: opéra, mainly: en-fr, cost: {en-fr: -0.7}}
  parent company: {fr: société mère, cost: {en-fr: -0.7}}
  personality disorder: {fr: trouble de la personnalité, cost: {en-fr: -0.7}}
  personnel department: {fr: service du personnel, cost: {en-fr: -0.7}}
  planet earth: {fr: planète Terre, cost: {en-fr: -0.7}}
  prom: {fr: bal de promo, mainly: fr-en, cost: {fr-en: -0.7}}
  reality show: {fr: émission de téléréalité, cost: {en-fr: -0.7}}
  reception desk: {fr: réception, mainly: en-fr, cost: {en-fr: -0.7}}
  rejection letter: {fr: lettre de refus, cost: {en-fr: -0.7}}
  relationship problem: {fr: problème de couple, cost: {fr-en: -0.7}}
  response time: {fr: délai de réponse, cost: {fr-en: -0.7}}
  road accident: {fr: accident de la route, mainly: en-fr, cost: {en-fr: -0.7}}
  romance novel: {fr: roman d'amour, cost: {fr-en: -0.7}}
  room service: {fr: service en chambre, mainly: fr-en, cost: {fr-en: -0.7}}
  rugby player: {fr: joueur de rugby, cost: {fr-en: -0.7}}
  service station: {fr: station-service, mainly: en-fr, cost: {en-fr: -0.7}}
  sharp tongue: {fr: langue de vipère, cost: {fr-en: -0.7}}
  sheep farmer: {fr: éleveur de moutons, cost: {en-fr: -0.7}}
  shopping district: {fr: quartier commerçant, cost: {en-fr: -0.7}}
  show business: {fr: show-business, cost: {en-fr: -0.7}}
  slave driver: {fr: esclavagiste, cost: {en-fr: -0.7}}
  smoking section: {fr: zone fumeurs, cost: {en-fr: -0.7}}
  sound engineer: {fr: ingénieur du son, cost: {en-fr: -0.7}}
  speech therapist: {fr: orthophoniste, cost: {en-fr: -0.7}}
  state of shock: {fr: état de choc, cost: {fr-en: -0.7}}
  status report: {fr: rapport de situation, cost: {en-fr: -0.7}}
  status symbol: {fr: signe de réussite, cost: {en-fr: -0.7}}
  storm warning: {fr: avis de tempête, cost: {fr-en: -0.7}}
  stroke of genius: {fr: éclair de génie, cost: {fr-en: -0.7}}
  study: {fr: cabinet de travail, mainly: fr-en, cost: {fr-en: -0.7}}
  suicide note: {fr: lettre d'adieu, cost: {en-fr: -0.7}}
  sympathy card: {fr: carte de condoléances, cost: {en-fr: -0.7}}
  tabloid press: {fr: presse à scandale, cost: {fr-en: -0.7}}
  teaching staff: {fr: corps enseignant, cost: {en-fr: -0.7}}
  think tank: {fr: cercle de réflexion, cost: {fr-en: -0.7}}
  thrift store: {fr: friperie, cost: {en-fr: -0.7}}
  ticket window: {fr: guichet, mainly: en-fr, cost: {en-fr: -0.7}}
  tourist visa: {fr: visa de tourisme, cost: {fr-en: -0.7}}
  traffic ticket: {fr: contravention, mainly: en-fr, cost: {en-fr: -0.7}}
  trailer park: {fr: parc de caravanes, cost: {en-fr: -0.7}}
  travel agency: {fr: agence de voyage, mainly: fr-en, cost: {fr-en: -0.7}}
  travel agent: {fr: agent de voyages, cost: {en-fr: -0.7}}
  trial separation: {fr: séparation à l'essai, cost: {en-fr: -0.7}}
  truck stop: {fr: relais routier, cost: {en-fr: -0.7}}
  trumpet player: {fr: trompettiste, cost: {en-fr: -0.7}}
  trusted friend: {fr: ami de confiance, cost: {fr-en: -0.7}}
  wedding planner: {fr: organisateur de mariage, cost: {en-fr: -0.7}}
  weekend: {fr: fin de semaine, mainly: fr-en, cost: {fr-en: -0.7}}
  workforce: {fr: main d'œuvre, mainly: fr-en, cost: {fr-en: -0.7}}
  world championship: {fr: championnat du monde, cost: {en-fr: -0.7}}
