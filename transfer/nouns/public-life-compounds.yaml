# English and French nouns: compounds of school, work, law, travel and sport.
format: 1

nouns:
  American football: {fr: football américain, cost: {fr-en: -0.7}}
  arranged marriage: {fr: mariage arrangé, cost: {fr-en: -0.7}}
  ATM: {fr: DAB, mainly: fr-en}
  auto industry: {fr: industrie automobile, mainly: en-fr, cost: {en-fr: -0.7}}
  badge: {fr: plaque d'identification, mainly: fr-en, cost: {fr-en: -0.7}}
  bellboy: {fr: garçon d'hôtel, mainly: fr-en, cost: {fr-en: -0.7}}
  bike tour: {fr: randonnée à vélo, cost: {en-fr: -0.7}}
  boys' school: {fr: école de garçons, cost: {fr-en: -0.7}}
  business sense: {fr: sens des affaires, cost: {en-fr: -0.7}}
  car industry: {fr: industrie automobile, cost: {en-fr: -0.7}}
  carbon dating: {fr: datation au carbone, cost: {en-fr: -0.7}}
  CEO: {fr: DG, mainly: fr-en}
  chain of command: {fr: chaîne de commandement, cost: {fr-en: -0.7}}
  charity: {fr: œuvre charitable, mainly: fr-en, cost: {fr-en: -0.7}}
  chief justice: {fr: président de la cour suprême, cost: {fr-en: -0.7}}
  Chinatown: {fr: quartier chinois, cost: {fr-en: -0.7}}
  civil engineering: {fr: génie civil, cost: {en-fr: -0.7}}
  commanding officer: {fr: commandant, mainly: en-fr, cost: {en-fr: -0.7}}
  compound fracture: {fr: fracture compliquée, mainly: fr-en, cost: {fr-en: -0.7}}
  computer error: {fr: erreur informatique, cost: {fr-en: -0.7}}
  construction worker:
    - {fr: travailleur du bâtiment, cost: {fr-en: -0.7}}
    - {fr: ouvrier du bâtiment, mainly: fr-en, cost: {fr-en: -0.7}}
  court case: {fr: affaire en justice, mainly: fr-en, cost: {fr-en: -0.7}}
  courts of law: {fr: cours de justice, cost: {fr-en: -0.7}}
  cricket player: {fr: joueur de cricket, cost: {en-fr: -0.7}}
  crime novel: {fr: roman policier, mainly: en-fr, cost: {en-fr: -0.7}}
  crime of passion: {fr: crime passionnel, cost: {en-fr: -0.7}}
  customs declaration: {fr: déclaration en douane, cost: {fr-en: -0.7}}
  dance floor: {fr: piste de danse, cost: {fr-en: -0.7}}
  dating site: {fr: site de rencontre, mainly: fr-en, cost: {fr-en: -0.7}}
  day trip: {fr: excursion, mainly: en-fr, cost: {en-fr: -0.7}}
  death toll: {fr: nombre de morts, cost: {en-fr: -0.7}}
  designer glasses: {fr: lunettes de créateur, cost: {fr-en: -0.7}}
  detective story: {fr: histoire policière, mainly: fr-en, cost: {fr-en: -0.7}}
  digital age: {fr: ère numérique, cost: {en-fr: -0.7}}
  doctor's office: {fr: cabinet du médecin, cost: {fr-en: -0.7}}
  dodgeball: {fr: balle au prisonnier, mainly: fr-en, cost: {fr-en: -0.7}}
  dormitory:
    - {fr: cité universitaire, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: résidence universitaire, mainly: fr-en, cost: {fr-en: -0.7}}
  drunken driving: {fr: conduite en état d'ivresse, mainly: en-fr, cost: {en-fr: -0.7}}
  earth's surface: {fr: surface terrestre, cost: {fr-en: -0.7}}
  economy class: {fr: classe économique, cost: {fr-en: -0.7}}
  electrical engineering: {fr: génie électrique, cost: {en-fr: -0.7}}
  emergency room: {fr: salle des urgences, mainly: fr-en, cost: {fr-en: -0.7}}
  endangered species: {fr: espèce en voie d'extinction, mainly: fr-en, cost: {fr-en: -0.7}}
  evening class: {fr: cours du soir, mainly: en-fr}
  exam paper: {fr: copie d'examen, cost: {fr-en: -0.7}}
  executive position: {fr: poste de direction, cost: {en-fr: -0.7}}
  fantasy novel: {fr: roman fantastique, cost: {fr-en: -0.7}}
  fantasy world: {fr: monde imaginaire, cost: {en-fr: -0.7}}
  FAQ: FAQ
  fine print: {fr: petits caractères, cost: {fr-en: -0.7}}
  flood victim: {fr: victime des inondations, cost: {en-fr: -0.7}}
  flower show: {fr: concours floral, cost: {fr-en: -0.7}}
  freight car: {fr: wagon de marchandises, cost: {en-fr: -0.7}}
  full custody: {fr: garde exclusive, cost: {en-fr: -0.7}}
  gambling: {fr: jeux d'argent, mainly: fr-en, cost: {fr-en: -0.7}}
  game show: {fr: jeu télévisé, cost: {fr-en: -0.7}}
  garden party: {fr: fête champêtre, mainly: fr-en, cost: {fr-en: -0.7}}
  general public: {fr: grand public, cost: {en-fr: -0.7}}
  girls' school: {fr: école de filles, cost: {fr-en: -0.7}}
  glimmer of hope: {fr: lueur d'espoir, cost: {fr-en: -0.7}}
  greeting: {fr: formule de bienvenue, mainly: fr-en, cost: {fr-en: -0.7}}
  ground rule: {fr: règle de base, cost: {en-fr: -0.7}}
  guest book: {fr: registre des invités, cost: {fr-en: -0.7}}
  gunshot victim: {fr: blessé par balle, cost: {en-fr: -0.7}}
  headhunter: {fr: chasseur de têtes, cost: {fr-en: -0.7}}
  high jump: {fr: saut en hauteur, cost: {en-fr: -0.7}}
  holiday: {fr: jour de fête, mainly: fr-en, cost: {fr-en: -0.7}}
  hot air balloon: {fr: montgolfière, mainly: en-fr, cost: {en-fr: -0.7}}
  house of worship: {fr: lieu de culte, mainly: en-fr, cost: {en-fr: -0.7}}
  ice sheet: {fr: calotte glaciaire, cost: {en-fr: -0.7}}
  jail: {fr: maison d'arrêt, mainly: fr-en, cost: {fr-en: -0.7}}
  job hunt: {fr: recherche d'emploi, mainly: en-fr, cost: {en-fr: -0.7}}
  jury duty: {fr: devoir de juré, cost: {fr-en: -0.7}}
  key role: {fr: rôle clé, cost: {en-fr: -0.7}}
  late fee: {fr: pénalité de retard, mainly: fr-en}
  leisure time: {fr: temps de loisirs, mainly: fr-en, cost: {fr-en: -0.7}}
  loan payment: {fr: remboursement de prêt, cost: {en-fr: -0.7}}
  long jump: {fr: saut en longueur, cost: {fr-en: -0.7}}
  mass production: {fr: production en masse, mainly: fr-en, cost: {fr-en: -0.7}}
  master's degree: {fr: diplôme de master, mainly: fr-en, cost: {fr-en: -0.7}}
  Medieval Era: {fr: Moyen Âge, mainly: en-fr, cost: {en-fr: -0.7}}
  melting pot: {fr: creuset, cost: {en-fr: -0.7}}
  movie theater: {fr: salle de cinéma, mainly: fr-en, cost: {fr-en: -0.7}}
  museum attendant: {fr: gardien de musée, cost: {en-fr: -0.7}}
  national holiday: {fr: jour de fête nationale, mainly: fr-en, cost: {fr-en: -0.7}}
  New Year's card: {fr: carte de Bonne Année, cost: {fr-en: -0.7}}
  oil tanker: {fr: pétrolier, mainly: en-fr, cost: {en-fr: -0.7}}
  online dating: {fr: rencontres en ligne, cost: {en-fr: -1.5}}
  optical illusion: {fr: illusion d'optique, cost: {en-fr: -0.7}}
  peer pressure: {fr: pression des pairs, cost: {fr-en: -0.7}}
  piece of evidence: {fr: élément de preuve, mainly: fr-en, cost: {fr-en: -0.7}}
  place of residence: {fr: lieu de résidence, cost: {fr-en: -0.7}}
  police chief: {fr: chef de la police, cost: {fr-en: -0.7}}
  poverty level: {fr: seuil de pauvreté, cost: {en-fr: -0.7}}
  press release: {fr: communiqué de presse, mainly: fr-en, cost: {fr-en: -0.7}}
  pretrial detention: {fr: détention provisoire, cost: {fr-en: -0.7}}
  private investigator: {fr: détective privé, cost: {en-fr: -0.7}}
  prom king: {fr: roi du bal, cost: {fr-en: -0.7}}
  prom queen: {fr: reine du bal, cost: {fr-en: -0.7}}
  publishing industry: {fr: secteur de l'édition, cost: {fr-en: -0.7}}
  pyramid scheme: {fr: système pyramidal, cost: {en-fr: -0.7}}
  quitting time: {fr: heure de sortie, cost: {en-fr: -0.7}}
  refugee relief: {fr: aide aux réfugiés, cost: {fr-en: -0.7}}
  reigning champion: {fr: champion en titre, cost: {fr-en: -0.7}}
  retail price: {fr: prix au détail, cost: {fr-en: -0.7}}
  retirement age: {fr: âge de la retraite, cost: {en-fr: -0.7}}
  right angle: {fr: angle droit, cost: {en-fr: -0.7}}
  road trip: {fr: voyage en voiture, cost: {en-fr: -0.7}}
  romance movie: {fr: film d'amour, cost: {en-fr: -0.7}}
  rules of engagement: {fr: règles de combat, cost: {fr-en: -0.7}}
  sailing club:
    - {fr: cercle nautique, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: club nautique, mainly: fr-en, cost: {fr-en: -0.7}}
  sale price: {fr: prix soldé, cost: {en-fr: -0.7}}
  sales department: {fr: département de vente, cost: {fr-en: -0.7}}
  school days: {fr: années d'école, cost: {en-fr: -0.7}}
  school night: {fr: veille d'école, cost: {en-fr: -0.7}}
  school superintendent: {fr: directeur d'école, cost: {en-fr: -0.7}}
  seat: {fr: place assise, mainly: fr-en, cost: {fr-en: -1.5}}
  security guard: {fr: gardien de sécurité, mainly: fr-en, cost: {fr-en: -0.7}}
  service charge: {fr: frais de service, cost: {en-fr: -0.7}}
  shell blast: {fr: tir d'obus, cost: {fr-en: -0.7}}
  short cut: {fr: raccourci, mainly: en-fr, cost: {en-fr: -0.7}}
  sledgehammer: {fr: marteau de forgeron, mainly: fr-en, cost: {fr-en: -0.7}}
  software package: {fr: ensemble de logiciels, cost: {fr-en: -0.7}}
  source document: {fr: document source, cost: {en-fr: -0.7}}
  spa: {fr: station thermale, cost: {fr-en: -0.7}}
  speech contest: {fr: concours de diction, mainly: fr-en, cost: {fr-en: -0.7}}
  sporting goods store: {fr: magasin d'articles de sport, cost: {fr-en: -0.7}}
  staff meeting: {fr: réunion du personnel, cost: {en-fr: -0.7}}
  student exchange: {fr: échange étudiant, cost: {fr-en: -0.7}}
  student visa: {fr: visa étudiant, cost: {fr-en: -0.7}}
  summer vacation:
    - {fr: congés d'été, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: grandes vacances, mainly: fr-en, cost: {fr-en: -1.5}}
  support team: {fr: équipe d'assistance, cost: {en-fr: -0.7}}
  TB: {fr: tuberculose, mainly: en-fr}
  test: {fr: devoir surveillé, mainly: fr-en, cost: {fr-en: -1.5}}
  time machine: {fr: machine à remonter le temps, mainly: fr-en, cost: {fr-en: -1.5}}
  time travel: {fr: voyage dans le temps, cost: {en-fr: -0.7}}
  trading company: {fr: entreprise de commerce, cost: {fr-en: -0.7}}
  traffic laws: {fr: code de la route, cost: {fr-en: -0.7}}
  transcript: {fr: relevé de notes, mainly: fr-en, cost: {fr-en: -0.7}}
  tsunami alert: {fr: alerte au tsunami, mainly: en-fr, cost: {en-fr: -0.7}}
  tsunami warning: {fr: alerte au tsunami, cost: {fr-en: -0.7}}
  TV game: {fr: jeu vidéo, mainly: en-fr, cost: {en-fr: -0.7}}
  unit of measurement: {fr: unité de mesure, cost: {fr-en: -0.7}}
  unit of weight: {fr: unité de poids, cost: {fr-en: -0.7}}
  urban renewal: {fr: renouveau urbain, mainly: fr-en, cost: {fr-en: -0.7}}
  weather forecast: {fr: prévisions météorologiques, mainly: fr-en, cost: {fr-en: -0.7}}
  weeknight: {fr: soir de semaine, cost: {fr-en: -0.7}}
  whistleblower: {fr: lanceur d'alerte, cost: {fr-en: -0.7}}
  working document: {fr: document de travail, cost: {fr-en: -0.7}}
  working order: {fr: état de marche, cost: {en-fr: -0.7}}
  world champion:
    - {fr: champion du monde, cost: {fr-en: -0.7}}
    - {fr: championne du monde, mainly: fr-en, cost: {fr-en: -0.7}}
  world peace: {fr: paix mondiale, cost: {fr-en: -0.7}}
  world population: {fr: population mondiale, cost: {fr-en: -0.7}}
  yacht club: {fr: club nautique, mainly: en-fr, cost: {en-fr: -0.7}}

# Singular in one language and plural in the other.
rules:
  - en: "(x / summer_vacation.n :number sg)"
    fr: "(x / congés_d'été.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / summer_vacation.n :number sg)"
    fr: "(x / grandes_vacances.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / paid_vacation.n :number sg)"
    fr: "(x / congés_payés.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / weather_forecast.n :number sg)"
    fr: "(x / prévisions_météorologiques.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / fine_print.n :number sg)"
    fr: "(x / petits_caractères.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / fine_print.n :det mass :number sg)"
    fr: "(x / petits_caractères.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / fine_print.n :number sg)"
    fr: "(x / petits_caractères.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / fine_print.n :det mass :number sg)"
    fr: "(x / petits_caractères.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / traffic_laws.n :number pl)"
    fr: "(x / code_de_la_route.n :number sg)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / traffic_laws.n :number pl)"
    fr: "(x / code_de_la_route.n :number sg)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / gambling.n :number sg)"
    fr: "(x / jeux_d'argent.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / gambling.n :det mass :number sg)"
    fr: "(x / jeux_d'argent.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / emergency_room.n :number sg)"
    fr: "(x / urgences.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / online_dating.n :number sg)"
    fr: "(x / rencontres_en_ligne.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / online_dating.n :det mass :number sg)"
    fr: "(x / rencontres_en_ligne.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / online_dating.n :number sg)"
    fr: "(x / rencontres_en_ligne.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / online_dating.n :det mass :number sg)"
    fr: "(x / rencontres_en_ligne.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / service_charge.n :number sg)"
    fr: "(x / frais_de_service.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / service_charge.n :number sg)"
    fr: "(x / frais_de_service.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / medieval_era.n :number sg)"
    fr: "(x / moyen_âge.n :number pl)"
    mainly: en-fr
    cost: -0.7
