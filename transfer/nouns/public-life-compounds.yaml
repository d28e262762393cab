# English and French nouns: compounds of school, work, law, travel and sport.
format: 1

nouns:
  American football: football américain
  ATM: {fr: DAB, mainly: fr-en}
  backstage pass: laissez-passer pour les coulisses
  badge: {fr: plaque d'identification, mainly: fr-en}
  bellboy: {fr: garçon d'hôtel, mainly: fr-en}
  bike tour: randonnée à vélo
  boys' school: école de garçons
  business sense: sens des affaires
  carbon dating: datation au carbone
  CEO: {fr: DG, mainly: fr-en}
  chain of command: chaîne de commandement
  charity: {fr: œuvre charitable, mainly: fr-en}
  chief justice: président de la cour suprême
  Chinatown: quartier chinois
  computer error: erreur informatique
  construction worker: [travailleur du bâtiment, {fr: ouvrier du bâtiment, mainly: fr-en}]
  court case: {fr: affaire en justice, mainly: fr-en}
  courts of law: cours de justice
  cricket player: joueur de cricket
  customs declaration: déclaration en douane
  dance floor: piste de danse
  dating site: {fr: site de rencontre, mainly: fr-en}
  day trip: {fr: excursion, mainly: en-fr}
  death toll: nombre de morts
  detective story: {fr: histoire policière, mainly: fr-en}
  digital age: ère numérique
  doctor's office: cabinet du médecin
  dodgeball: {fr: balle au prisonnier, mainly: fr-en}
  dormitory: [{fr: cité universitaire, mainly: fr-en}, {fr: résidence universitaire, mainly: fr-en}]
  drunken driving: {fr: conduite en état d'ivresse, mainly: en-fr}
  earth's surface: surface terrestre
  economy class: classe économique
  emergency room: {fr: salle des urgences, mainly: fr-en}
  endangered species: {fr: espèce en voie d'extinction, mainly: fr-en}
  evening class: {fr: cours du soir, mainly: en-fr, cost: {fr-en: -1.5}}
  exam paper: copie d'examen
  executive position: poste de direction
  fantasy novel: roman fantastique
  fantasy world: monde imaginaire
  FAQ: FAQ
  fine print: petits caractères
  flood victim: victime des inondations
  flower show: concours floral
  full custody: garde exclusive
  gambling: {fr: jeux d'argent, mainly: fr-en}
  game show: jeu télévisé
  garden party: {fr: fête champêtre, mainly: fr-en}
  general public: grand public
  girls' school: école de filles
  greeting: {fr: formule de bienvenue, mainly: fr-en}
  guest book: registre des invités
  gunshot victim: blessé par balle
  health reason: raison de santé
  high jump: saut en hauteur
  holiday: {fr: jour de fête, mainly: fr-en}
  hot air balloon: {fr: montgolfière, mainly: en-fr}
  house of worship: {fr: lieu de culte, mainly: en-fr}
  ice sheet: calotte glaciaire
  jail: {fr: maison d'arrêt, mainly: fr-en}
  job hunt: {fr: recherche d'emploi, mainly: en-fr}
  jury duty: devoir de juré
  leisure time: {fr: temps de loisirs, mainly: fr-en}
  loan payment: remboursement de prêt
  long jump: saut en longueur
  mass production: {fr: production en masse, mainly: fr-en}
  master's degree: {fr: diplôme de master, mainly: fr-en}
  melting pot: creuset
  movie theater: {fr: salle de cinéma, mainly: fr-en}
  museum attendant: gardien de musée
  national holiday: {fr: jour de fête nationale, mainly: fr-en}
  New Year's card: carte de Bonne Année
  online dating: {fr: rencontres en ligne, cost: {en-fr: -1.5}}
  optical illusion: illusion d'optique
  piece of evidence: {fr: élément de preuve, mainly: fr-en}
  place of residence: lieu de résidence
  police chief: chef de la police
  poverty level: seuil de pauvreté
  press release: {fr: communiqué de presse, mainly: fr-en}
  pretrial detention: détention provisoire
  private investigator: détective privé
  prom king: roi du bal
  prom queen: reine du bal
  publishing industry: secteur de l'édition
  quitting time: heure de sortie
  reigning champion: champion en titre
  retail price: prix au détail
  romance movie: film d'amour
  rules of engagement: règles de combat
  sailing club: [{fr: cercle nautique, mainly: fr-en}, {fr: club nautique, mainly: fr-en}]
  sale price: prix soldé
  sales department: département de vente
  school days: années d'école
  school night: veille d'école
  seat: {fr: place assise, mainly: fr-en, cost: {fr-en: -1.5}}
  security guard: {fr: gardien de sécurité, mainly: fr-en}
  service charge: frais de service
  shell blast: tir d'obus
  short cut: {fr: raccourci, mainly: en-fr}
  software package: ensemble de logiciels
  source document: document source
  spa: station thermale
  speech contest: {fr: concours de diction, mainly: fr-en}
  sporting goods store: magasin d'articles de sport
  staff meeting: réunion du personnel
  student exchange: échange étudiant
  student visa: visa étudiant
  summer vacation:
    - {fr: congés d'été, mainly: fr-en}
    - {fr: grandes vacances, mainly: fr-en, cost: {fr-en: -1.5}}
  support team: équipe d'assistance
  TB: {fr: tuberculose, mainly: en-fr}
  test: {fr: devoir surveillé, mainly: fr-en, cost: {fr-en: -1.5}}
  time machine: {fr: machine à remonter le temps, mainly: fr-en, cost: {fr-en: -1.5}}
  time travel: voyage dans le temps
  trading company: entreprise de commerce
  traffic laws: code de la route
  transcript: {fr: relevé de notes, mainly: fr-en}
  tsunami alert: {fr: alerte au tsunami, mainly: en-fr}
  tsunami warning: alerte au tsunami
  TV game: {fr: jeu vidéo, mainly: en-fr}
  unit of measurement: unité de mesure
  unit of weight: unité de poids
  urban renewal: {fr: renouveau urbain, mainly: fr-en}
  weather forecast: {fr: prévisions météorologiques, mainly: fr-en}
  weeknight: soir de semaine
  whistleblower: lanceur d'alerte
  working document: document de travail
  world champion: [champion du monde, {fr: championne du monde, mainly: fr-en}]
  world peace: paix mondiale
  world population: population mondiale
  yacht club: {fr: club nautique, mainly: en-fr}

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
