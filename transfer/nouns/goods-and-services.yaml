# English and French nouns: compounds for goods, services, health and the law.
format: 1

nouns:
  advertising company: {fr: entreprise de publicité, cost: {fr-en: -0.7}}
  air traffic controller: {fr: contrôleur aérien, cost: {en-fr: -0.7}}
  almond tree: {fr: amandier, cost: {en-fr: -0.7}}
  assassination attempt: {fr: tentative d'assassinat, cost: {en-fr: -0.7}}
  background check: {fr: vérification des antécédents, cost: {en-fr: -0.7}}
  barber shop: {fr: salon de coiffure, mainly: en-fr, cost: {en-fr: -0.7}}
  battery life: {fr: autonomie, cost: {en-fr: -0.7}}
  beer hall: {fr: brasserie, mainly: en-fr, cost: {en-fr: -0.7}}
  bereavement leave: {fr: congé de décès, cost: {fr-en: -0.7}}
  birch tree: {fr: bouleau, mainly: en-fr, cost: {en-fr: -0.7}}
  bladder infection: {fr: infection urinaire, cost: {en-fr: -0.7}}
  brain surgery: {fr: neurochirurgie, cost: {en-fr: -0.7}}
  brainwashing: {fr: lavage de cerveau, cost: {fr-en: -0.7}}
  bus ride: {fr: trajet en bus, cost: {en-fr: -0.7}}
  bus route: {fr: ligne de bus, cost: {en-fr: -0.7}}
  business community: {fr: milieu des affaires, cost: {en-fr: -0.7}}
  business expense: {fr: dépense professionnelle, cost: {en-fr: -0.7}}
  camping gear: {fr: matériel de camping, cost: {fr-en: -0.7}}
  candy machine: {fr: distributeur de bonbons, cost: {en-fr: -0.7}}
  candy shop: {fr: confiserie, mainly: en-fr, cost: {en-fr: -0.7}}
  card player: {fr: joueur de cartes, cost: {en-fr: -0.7}}
  cat burglar: {fr: cambrioleur, mainly: en-fr, cost: {en-fr: -0.7}}
  child care: {fr: garde d'enfants, cost: {fr-en: -0.7}}
  childhood illness: {fr: maladie infantile, cost: {en-fr: -0.7}}
  church service: {fr: office religieux, cost: {en-fr: -0.7}}
  coal miner: {fr: mineur de charbon, mainly: fr-en, cost: {fr-en: -0.7}}
  cockfight: {fr: combat de coqs, cost: {fr-en: -0.7}}
  cocktail party: {fr: cocktail, mainly: en-fr, cost: {en-fr: -0.7}}
  code of conduct: {fr: code de conduite, cost: {fr-en: -0.7}}
  colored pencil: {fr: crayon de couleur, mainly: en-fr}
  communication skills: {fr: compétences en communication, cost: {en-fr: -0.7}}
  community service: {fr: travail d'intérêt général, cost: {en-fr: -0.7}}
  consumption tax: {fr: taxe sur la consommation, cost: {en-fr: -0.7}}
  corn flakes: {fr: corn-flakes, cost: {en-fr: -0.7}}
  cotton candy machine: {fr: machine à barbe à papa, cost: {fr-en: -0.7}}
  cough medicine: {fr: médicament contre la toux, cost: {en-fr: -0.7}}
  course of action: {fr: ligne de conduite, cost: {fr-en: -0.7}}
  cowboy boot: {fr: botte de cow-boy, cost: {en-fr: -0.7}}
  curry rice: {fr: riz au curry, cost: {en-fr: -0.7}}
  customer satisfaction: {fr: satisfaction des clients, cost: {en-fr: -0.7}}
  death rate: {fr: taux de mortalité, cost: {en-fr: -0.7}}
  department head: {fr: chef de service, cost: {fr-en: -0.7}}
  department manager: {fr: chef de rayon, cost: {fr-en: -0.7}}
  difference of opinion: {fr: différence d'opinion, cost: {fr-en: -0.7}}
  drug addiction: {fr: toxicomanie, cost: {en-fr: -0.7}}
  drug bust: {fr: saisie de drogue, cost: {en-fr: -0.7}}
  drug lord: {fr: baron de la drogue, cost: {en-fr: -0.7}}
  education system: {fr: système éducatif, cost: {en-fr: -0.7}}
  emergency aid: {fr: aide d'urgence, cost: {fr-en: -0.7}}
  emergency measure: {fr: mesure d'urgence, cost: {fr-en: -0.7}}
  example sentence: {fr: phrase d'exemple, cost: {en-fr: -0.7}}
  eye contact: {fr: contact visuel, cost: {en-fr: -0.7}}
  fire insurance: {fr: assurance incendie, cost: {en-fr: -0.7}}
  fire prevention: {fr: prévention des incendies, cost: {en-fr: -0.7}}
  food store: {fr: magasin d'alimentation, cost: {en-fr: -0.7}}
  freedom fighter: {fr: combattant de la liberté, cost: {en-fr: -0.7}}
  gangster movie: {fr: film de gangsters, cost: {en-fr: -0.7}}
  gas cooker: {fr: cuisinière à gaz, cost: {en-fr: -0.7}}
  hair style: {fr: coiffure, mainly: en-fr, cost: {en-fr: -0.7}}
  hand lotion: {fr: lotion pour les mains, cost: {en-fr: -0.7}}
  healthcare worker: {fr: professionnel de santé, cost: {en-fr: -0.7}}
  history book: {fr: livre d'histoire, cost: {fr-en: -0.7}}
  ice cream flavor: {fr: parfum de glace, cost: {fr-en: -0.7}}
  ice pack: {fr: poche de glace, cost: {en-fr: -0.7}}
  imitation leather: {fr: similicuir, cost: {en-fr: -0.7}}
  information desk: {fr: guichet d'information, mainly: fr-en, cost: {fr-en: -0.7}}
  intensive care unit: {fr: unité de soins intensifs, cost: {en-fr: -0.7}}
  job applicant: {fr: candidat à l'embauche, cost: {en-fr: -0.7}}
  job security: {fr: sécurité de l'emploi, cost: {en-fr: -0.7}}
  laser printer: {fr: imprimante laser, cost: {en-fr: -0.7}}
  laundry service: {fr: service de blanchisserie, cost: {en-fr: -0.7}}
  lie detector: {fr: détecteur de mensonges, cost: {en-fr: -0.7}}
  life imprisonment: {fr: prison à perpétuité, cost: {en-fr: -0.7}}
  list price: {fr: prix catalogue, cost: {en-fr: -0.7}}
  livelihood: {fr: moyen de subsistance, cost: {fr-en: -0.7}}
  loanword: {fr: mot d'emprunt, cost: {fr-en: -0.7}}
  maiden voyage: {fr: voyage inaugural, cost: {en-fr: -0.7}}
  maintenance costs: {fr: frais d'entretien, cost: {fr-en: -0.7}}
  measuring instrument: {fr: instrument de mesure, cost: {fr-en: -0.7}}
  meat dish: {fr: plat de viande, cost: {en-fr: -0.7}}
  miracle cure: {fr: remède miracle, cost: {en-fr: -0.7}}
  mob boss: {fr: parrain de la mafia, cost: {en-fr: -0.7}}
  model car: {fr: voiture miniature, cost: {en-fr: -0.7}}
  morning sickness: {fr: nausées matinales, cost: {en-fr: -0.7}}
  motion sickness: {fr: mal des transports, cost: {en-fr: -0.7}}
  movie director: {fr: réalisateur, mainly: en-fr, cost: {en-fr: -0.7}}
  movie industry: {fr: industrie du cinéma, cost: {en-fr: -0.7}}
  movie ticket: {fr: place de cinéma, cost: {en-fr: -0.7}}
  night duty: {fr: service de nuit, mainly: en-fr, cost: {en-fr: -0.7}}
  night watchman: {fr: gardien de nuit, cost: {fr-en: -0.7}}
  oil field: {fr: gisement de pétrole, cost: {en-fr: -0.7}}
  open-heart surgery: {fr: opération à cœur ouvert, cost: {fr-en: -0.7}}
  paper money: {fr: papier-monnaie, cost: {en-fr: -0.7}}
  payday: {fr: jour de paye, mainly: fr-en, cost: {fr-en: -0.7}}
  pizza topping: {fr: garniture de pizza, cost: {fr-en: -0.7}}
  police dog: {fr: chien policier, cost: {en-fr: -0.7}}
  power cable: {fr: câble d'alimentation, cost: {en-fr: -0.7}}
  price index: {fr: indice des prix, cost: {en-fr: -0.7}}
  prison population: {fr: population carcérale, cost: {en-fr: -0.7}}
  prison term: {fr: peine de prison, mainly: en-fr, cost: {en-fr: -0.7}}
  publicity stunt: {fr: coup de pub, cost: {en-fr: -0.7}}
  punk rock: {fr: punk, mainly: en-fr, cost: {en-fr: -0.7}}
  rap sheet: {fr: casier judiciaire, mainly: en-fr, cost: {en-fr: -0.7}}
  refugee camp: {fr: camp de réfugiés, cost: {fr-en: -0.7}}
  rest area: {fr: aire de repos, cost: {en-fr: -0.7}}
  roommate:
    - {fr: camarade de chambrée, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: compagne de chambrée, mainly: fr-en, cost: {fr-en: -0.7}}
  sales staff: {fr: personnel de vente, cost: {en-fr: -0.7}}
  shop assistant: {fr: vendeur, mainly: en-fr, cost: {en-fr: -0.7}}
  shopping mall: {fr: centre commercial, mainly: en-fr, cost: {en-fr: -0.7}}
  short story writer: {fr: nouvelliste, cost: {en-fr: -0.7}}
  shuttle bus: {fr: navette, mainly: en-fr, cost: {en-fr: -0.7}}
  ski boot: {fr: chaussure de ski, cost: {fr-en: -0.7}}
  ski instructor: {fr: moniteur de ski, cost: {fr-en: -0.7}}
  sleep apnea: {fr: apnée du sommeil, cost: {en-fr: -0.7}}
  solo flight: {fr: vol en solo, cost: {en-fr: -0.7}}
  speed camera: {fr: radar, mainly: en-fr, cost: {en-fr: -0.7}}
  staff member: {fr: membre du personnel, cost: {en-fr: -0.7}}
  storybook: {fr: livre de contes, cost: {fr-en: -0.7}}
  street light: {fr: réverbère, mainly: en-fr, cost: {en-fr: -0.7}}
  subway car: {fr: wagon de métro, cost: {en-fr: -0.7}}
  sugar cube: {fr: morceau de sucre, cost: {en-fr: -0.7}}
  tea leaf: {fr: feuille de thé, cost: {fr-en: -0.7}}
  tea spoon: {fr: cuillère à café, mainly: en-fr, cost: {en-fr: -0.7}}
  textbook:
    - {fr: livre de cours, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: livre d'école, mainly: fr-en, cost: {fr-en: -0.7}}
  tongue twister: {fr: virelangue, cost: {en-fr: -0.7}}
  travel diary: {fr: carnet de voyage, cost: {fr-en: -0.7}}
  travel insurance: {fr: assurance voyage, cost: {en-fr: -0.7}}
  traveling companion: {fr: compagnon de voyage, cost: {fr-en: -0.7}}
  visiting hours: {fr: heures de visite, cost: {fr-en: -0.7}}
  walk: {fr: balade à pied, mainly: fr-en, cost: {fr-en: -0.7}}
  warlord: {fr: chef de guerre, mainly: fr-en, cost: {fr-en: -0.7}}
  welfare state: {fr: État providence, cost: {en-fr: -0.7}}
  willpower: {fr: force de volonté, mainly: fr-en, cost: {fr-en: -0.7}}
  wind orchestra: {fr: orchestre d'harmonie, cost: {en-fr: -0.7}}
  wire: {fr: fil de fer, mainly: fr-en, cost: {fr-en: -0.7}}
  witch hunt: {fr: chasse aux sorcières, cost: {en-fr: -0.7}}
  withdrawal symptom: {fr: symptôme de sevrage, cost: {en-fr: -0.7}}
  word game: {fr: jeu de lettres, cost: {en-fr: -0.7}}
  workspace: {fr: espace de travail, cost: {fr-en: -0.7}}

# Singular in one language and plural in the other.
rules:
  - en: "(x / morning_sickness.n :number sg)"
    fr: "(x / nausées_matinales.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / morning_sickness.n :det mass :number sg)"
    fr: "(x / nausées_matinales.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / morning_sickness.n :number sg)"
    fr: "(x / nausées_matinales.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / morning_sickness.n :det mass :number sg)"
    fr: "(x / nausées_matinales.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
