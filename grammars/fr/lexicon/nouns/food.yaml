# French nouns: food.
format: 1

nouns:
  ail: m mass
  alcool: m mass count
  aliment: m
  alimentation: f mass
  baguette: f
  banane: f
  barbecue: m
  beignet: m
  beurre: m mass
  bière: f count mass
  biscuit: m
  bœuf: m mass
  boisson: f
  bonbon: m
  cacahuète: f
  café: m count mass
  carotte: f
  céréale: f count mass
  cerise: f
  champagne: m mass
  champignon: m
  chocolat: m count mass
  chou: m count mass
  citron: m count mass
  coca: m count mass
  concombre: m
  confiture: f mass
  crème: f mass count
  déjeuner: m count mass
  dessert: m count mass
  dîner: {is: m count mass, also: [diner]}
  eau: f mass
  en-cas: {is: m, like: prix}
  épinard: m
  faim: f mass
  farine: f mass
  fraise: f
  frite: f
  fromage: m count mass
  fruit: m count mass
  gâteau: m count mass
  glace: f count mass
  glaçon: m
  goût: {is: m count mass, also: [gout]}
  goûter: {is: m, cost: 2}
  graisse: f count mass
  gras: {is: m count mass, cost: 1}
  hamburger: m h
  haricot: m h
  huile: f mass count
  ingrédient: m
  jambon: m mass
  jus: m count mass
  ketchup: m mass
  lait: m mass count
  légume: m
  melon: m count mass
  menu: m
  miel: m mass
  noix: f
  nouille: f
  nourriture: f mass count
  œuf: m
  oignon: {is: m, also: [ognon]}
  olive: f
  orange: f
  pain: m count mass
  pain grillé: {is: m mass, head: 1 2}
  parfum: m count mass
  pastèque: f count mass
  patate: f
  pâte: f mass sg
  pâtes: f pl
  pêche (fruit): {is: f, cost: 0.5}
  petit déjeuner: {is: m count mass, also: [petit-déjeuner], head: 1 2}
  petit pois: {is: m, head: 1 2}
  pétrole: m mass
  pizza: f count mass
  plat: m
  poire: f
  pois: m
  poivre: m mass
  pomme: f
  pomme de terre: f
  potage: m
  prune: f
  pudding: m count mass
  ragoût: m count mass
  raisin: m count mass
  recette: f
  repas: m
  riz: m mass sg
  salade: f count mass
  sandwich: m
  sauce: f count mass
  saveur: f count mass
  sel: m mass
  sirop: m count mass
  soif: f mass
  soupe: f count mass
  souper: m count mass
  spaghetti: m
  steak: m count mass
  sucre: m mass count
  sucrerie: f
  tarte: f count mass
  thé: m count mass
  toast: m
  tomate: f
  tranche: f
  vanille: f mass
  viande: f mass count
  vin: m count mass
  whisky: m count mass
  yaourt: m h count mass
