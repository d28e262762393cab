# French nouns: places.
format: 1

nouns:
  abri: m place
  allée: f place
  arrière: m place
  avant: {is: m place, cost: 2}
  banlieue: f place
  cabane: f place
  cabine: f place
  cachette: f place
  cafétéria: f place
  cantine: f place
  carré: m
  carrefour: m place
  centre commercial: {is: m place, head: 1 2}
  centre-ville: {is: m place, head: 1 2}
  chalet: m place
  chaumière: f place
  comptoir: m place
  construction: f count mass
  courbe: f place
  croisement: m place
  demeure: {is: f place, cost: 1}
  devant: {is: m place, cost: 2}
  domicile: m place
  emplacement: m place
  épicerie: f place
  extérieur: m place
  file: f
  fossé: m place
  grand magasin: {is: m place, head: 1 2}
  guichet: m place
  hall: m h place
  impasse: f place
  intérieur: m place
  intersection: f place
  labyrinthe: m place
  logement: m place
  manoir: m place
  mine: f place
  moulin: m place
  palais: m place
  passage: m place
  pub (bar): {is: m place, cost: 1}
  puits: m place
  ranch: m place
  rangée: f
  résidence: f place
  ruelle: f place
  ruine: f place
  secteur: m place
  section: f
  serre: f place
  surface: f place
  tache: f
  trottoir: m place
  tunnel: m place
  ville natale: {is: f place, head: 1 2}
  virage: m place
  vitrine: f place
  voisinage: m place
