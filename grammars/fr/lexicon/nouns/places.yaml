# French nouns: places.
format: 1

nouns:
  abri: m place
  alentours: m pl place
  allée: {is: f place, cost: 1}
  arrière: m place
  arrondissement: m place
  avant: {is: m place, cost: 2, generating cost: -2}
  avenue: f place
  banlieue: f place
  baraque: f place
  barrage: m place
  bas: {is: m, cost: 2, generating cost: -2}
  bidonville: m place
  bistrot: m place
  bloc: m
  bouche d'incendie: f
  boucherie: f place
  boulevard: m place
  brasserie: f place
  bungalow: m place
  bunker: m place
  cabane: f place
  cabine: f place
  cachette: f place
  cafétéria: f place
  canal: m place
  caniveau: m
  cantine: f place
  carré: m
  carrefour: m place
  caserne de pompiers: f place
  centre commercial: {is: m place, head: 1 2}
  centre-ville: {is: m place, head: 1 2}
  chalet: m place
  chaumière: f place
  chaussée: f
  cité: {is: f place, cost: 1}
  comptoir: m place
  comté: m place
  construction: f count mass
  courbe: f place
  croisement: m place
  décharge: f place
  demeure: {is: f place, cost: 1}
  dessous: {is: m, cost: 2}
  dessus: {is: m, cost: 2, generating cost: -2}
  devant: {is: m place, cost: 2, generating cost: -2}
  digue: f
  district: m place
  domicile: m place
  égout: m
  emplacement: m place
  environs: m pl place
  épicerie: f place
  escalator: m
  escalier roulant: {is: m, head: 1 2}
  extérieur: m place
  file: f
  fontaine: f
  fossé: m place
  ghetto: m place
  gouttière: f
  grand magasin: {is: m place, head: 1 2}
  gratte-ciel: m place
  guichet: m place
  habitation: f place
  hall: m h place
  hameau: m h place
  haut: {is: m h, cost: 2, generating cost: -2}
  igloo: m place
  impasse: f place
  intérieur: m place
  intersection: f place
  kiosque: m place
  labyrinthe: m place
  lampadaire: m
  laverie: f place
  lieu de naissance: m place
  local: {is: m place, cost: 1}
  loge: f place
  logement: m place
  magasin de chaussures: m place
  maison de retraite: f place
  manoir: m place
  marché aux puces: m place
  métropole: f place
  mine: f place
  moulin: m place
  moulin à vent: m place
  nord-est: {is: m, like: prix}
  nord-ouest: {is: m, like: prix}
  palais: m place
  passage: m place
  passerelle: f place
  pâté de maisons: {is: m, also: [pâté de maison]}
  pâtisserie: f place
  pavillon: m place
  périphérie: f place
  pizzeria: f place
  point de repère: m
  préfecture: {is: f place, also: [Préfecture]}
  pressing: m place
  proximité: f mass
  pub (bar): {is: m place, cost: 1}
  puits: m place
  quincaillerie: f place
  ranch: m place
  rangée: f
  refuge: m count mass place
  repère: m
  résidence: f place
  resto: m place
  réverbère: m
  ruelle: f place
  ruine: f place
  salon de coiffure: m place
  secteur: m place
  section: f
  serre: f place
  sortie de secours: f place
  stand: m place
  sud-est: {is: m, like: prix}
  sud-ouest: {is: m, like: prix}
  supérette: f place
  surface: f place
  tache: f
  taudis: m place
  taverne: f place
  trottoir: m place
  tunnel: m place
  villa: f place
  ville natale: {is: f place, head: 1 2}
  virage: m place
  vitrine: f place
  voisinage: m place
