# French nouns: ailments.
format: 1

nouns:
  abdominaux: m pl
  ami d'enfance: m human
  amie d'enfance: f human
  ange gardien: {is: m human, head: 1 2}
  annulaire: m
  antalgique: m
  après-rasage: m mass
  aveugle: {is: m f human, cost: 0.5, generating cost: -0.5}
  bague de fiançailles: f
  bague en diamant: f
  bassiste: m f human
  bien-aimé: {is: m human, cost: 1}
  bien-aimée: {is: f human, cost: 1}
  blessé: {is: m human, cost: 1}
  bonne nuit de sommeil: {is: f, head: 1 2}
  bouc: m
  boule de nerfs: f human
  brebis galeuse: {is: f, head: 1 2}
  caillot: m
  cancer de l'estomac: m count mass
  cancer de la peau: m count mass
  cancer du poumon: m count mass
  cancer du sein: m count mass
  carrure: f
  chair de poule: f mass
  chapeau de cow-boy: m
  chef de file: m human
  chirurgie esthétique: {is: f mass, head: 1 2}
  cinéphile: m f human
  citadin: m human
  citadine: f human
  code vestimentaire: {is: m, head: 1 2}
  compagnon de chambre: m human
  concitoyen: m human
  couleur de cheveux: f
  crise d'asthme: f
  crise de nerfs: f
  crise de panique: f
  dépensier: {is: m human, cost: 1}
  diabétique: {is: m f human, cost: 1}
  don de sang: m
  dossier médical: {is: m, head: 1 2}
  douleur à la poitrine: f count mass
  durée de vie: f
  ébriété: f mass
  équipier: m human
  être cher: {is: m human, head: 1 2}
  ex-copain: {is: m human, head: 2}
  ex-copine: {is: f human, head: 2}
  ex-petit ami: {is: m human, head: 2}
  ex-petite amie: {is: f human, head: 2}
  fiston: m human
  flemmard: m human
  frère jumeau: {is: m human, head: 1 2}
  gaucher: {is: m human, cost: 1}
  gros orteil: {is: m, head: 1 2}
  handicapé: {is: m human, cost: 1}
  homme au foyer: m human
  homme de parole: m human
  hypertension: f mass
  intervention chirurgicale: {is: f, head: 1 2}
  jeune fille: {is: f human, head: 1 2}
  lunettes de lecture: f pl
  lunettes de protection: f pl
  majeur: {is: m, cost: 2}
  malade: {is: m f human, cost: 1, generating cost: -1}
  maladie cardiaque: {is: f count mass, head: 1 2}
  membre de la famille: m human
  mensurations: f pl
  mère célibataire: {is: f human, head: 1 2}
  militaire: {is: m f human, cost: 1}
  mollet: m
  mort (personne): {is: m human, cost: 1.5}
  mouton noir: {is: m, head: 1 2}
  ninja: m human
  œil au beurre noir: m
  oiseau de nuit: m human
  opération chirurgicale: {is: f, head: 1 2}
  oreillons: m pl
  petit doigt: {is: m, head: 1 2}
  petit frère: {is: m human, head: 1 2}
  petit garçon: {is: m human, head: 1 2}
  petite sœur: {is: f human, head: 1 2}
  phalange: f
  piercing: m
  pointure: f
  poule mouillée: {is: f human, head: 1 2}
  problème d'alcool: m
  robe de soirée: f
  roupillon: m
  rouspéteur: m human
  rythme cardiaque: {is: m, head: 1 2}
  sans-abri: {is: m f human, like: prix}
  scalpel: m
  SDF: {is: m f human, like: prix}
  sœur jumelle: {is: f human, head: 1 2}
  soins de santé: m pl
  soins intensifs: m pl
  soins médicaux: m pl
  sourd: {is: m human, cost: 1}
  test ADN: m
  tétanos: m mass
  tétine: f
  trouble alimentaire: {is: m, head: 1 2}
  trouillard: m human
  trousse de secours: f
  tympan: m
  urticaire: f mass
  vaisseau sanguin: {is: m, head: 1 2}
  vieille fille: {is: f human, head: 1 2}
