# French nouns: food.
format: 1

nouns:
  alcool: m mass
  banane: f
  beurre: m mass
  bière: f count mass
  biscuit: m
  boisson: f
  bonbon: m
  bœuf: m mass
  café: m count mass
  carotte: f
  cerise: f
  champignon: m
  chocolat: m count mass
  citron: m
  confiture: f mass
  crème: f mass
  déjeuner: m count mass
  dessert: m count mass
  dîner: m count mass
  eau: f mass
  faim: f mass
  farine: f mass
  fraise: f
  fromage: m count mass
  fruit: m count mass
  gâteau: m count mass
  glace: f count mass
  goût: m count mass
  haricot: m h
  huile: f mass
  jambon: m mass
  jus: m count mass
  lait: m mass
  légume: m
  menu: m
  miel: m mass
  nourriture: f mass
  oignon: m
  orange: f
  pain: m count mass
  pêche (fruit): f
  petit déjeuner: {is: m count mass, also: [petit-déjeuner], head: 1 2}
  pétrole: m mass
  pizza: f count mass
  plat: m
  poire: f
  poivre: m mass
  pomme: f
  pomme de terre: f
  raisin: m
  recette: f
  repas: m
  riz: m mass
  salade: f count mass
  sandwich: m
  sauce: f count mass
  sel: m mass
  soif: f mass
  soupe: f count mass
  sucre: m mass
  tarte: f count mass
  thé: m count mass
  tomate: f
  tranche: f
  œuf: m
  viande: f mass
  vin: m count mass
  yaourt: m h count mass
