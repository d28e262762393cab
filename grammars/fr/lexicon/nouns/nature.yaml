# French nouns: nature.
format: 1

nouns:
  air: m mass count
  altitude: f
  ambiance: f count mass
  arbre: m
  arc-en-ciel: m
  atmosphère: f
  aube: f count mass time
  averse: f
  blizzard: m
  boue: f mass
  branche: f
  brouillard: m mass
  buisson: m
  caillou: m
  cendre: f count mass
  chaleur: f mass
  ciel: m
  climat: m
  colline: f place
  côte: f place
  coucher de soleil: m count mass
  coucher du soleil: m count mass
  désert: m place
  éclair: m
  environnement: m
  éruption: f
  espace: m count mass
  espèce: f
  étang: m place
  étoile: f
  falaise: f place
  feu: m count mass
  feuille: f
  flamme: f
  flaque: f
  fleur: f
  fleuve: m place
  forêt: f place
  foudre: f mass
  froid: m mass
  fumée: f mass
  gel: m count mass
  givre: m count mass
  gravité: f mass
  grotte: f place
  herbe: f mass
  horizon: m
  iceberg: m
  île: {is: f place, also: [ile]}
  incendie: m
  inondation: f
  jungle: f place
  lac: m place
  lever de soleil: m count mass
  lever du soleil: m count mass
  lune: {is: f, also: [Lune]}
  lys: m
  mare: f
  marée: f
  mauvaise herbe: {is: f, head: 1 2}
  mer: f place
  météo: f
  monde: m place count mass
  mont: m
  montagne: f place
  nature: f mass
  neige: f mass
  nuage: m
  obscurité: f mass
  océan: m place
  ombre: f count mass
  orage: m count mass
  ouragan: m
  oxygène: m mass
  paille: f count mass
  paysage: m
  pente: f
  pétale: m
  pierre: f count mass
  plage: f place
  planète: f place
  plante: f
  pluie: f count mass
  pôle: m
  pommier: m
  poteau: m
  prairie: f place
  pré: m place
  prévisions météo: f pl
  racine: f
  rivage: m place
  rive: f place
  rivière: f place
  rocher: m
  rose: f
  ruisseau: m place
  sable: m mass
  sapin: m
  sécheresse: f
  soleil: {is: m count mass, also: [Soleil]}
  température: f
  tempête: f
  tempête de neige: f
  terre: {is: f count mass place, also: [Terre]}
  tonnerre: m mass
  tremblement de terre: m
  typhon: m
  univers: {is: m place, also: [Univers]}
  vague: f
  vallée: f place
  vapeur: f mass
  vent: m count mass
  verger: m place
  volcan: m place
