# French nouns: dishes.
format: 1

nouns:
  apéritif: m
  bacon: m mass
  bagel: m
  barre de chocolat: f
  beurre de cacahuète: m mass
  bifteck: m
  biscuit salé: {is: m, head: 1 2}
  bouffe: {is: f mass, cost: 1}
  bouillie: f mass
  bouillon: m count mass
  boulette: f
  bourbon: m count mass
  bretzel: m
  brownie: m
  brunch: m count mass
  buffet: m
  cappuccino: m count mass
  caramel: m count mass
  caviar: m mass
  chantilly: f mass
  cheeseburger: m
  cheesecake: m count mass
  chocolat chaud: {is: m count mass, head: 1 2}
  cidre: m count mass
  cocktail: m
  cognac: m count mass
  cookie: m
  côtelette: f
  crème anglaise: {is: f mass, head: 1 2}
  crème fouettée: {is: f mass, head: 1 2}
  crème glacée: {is: f count mass, head: 1 2}
  crêpe: f
  croissant: {is: m, cost: 1}
  croûte: f count mass
  eau du robinet: f mass
  eau minérale: {is: f count mass, head: 1 2}
  eau potable: {is: f mass, head: 1 2}
  eau-de-vie: f count mass
  expresso: m count mass
  fast-food: {is: m mass, head: 2}
  flocons d'avoine: m pl
  fruits de mer: m pl
  gâteau d'anniversaire: m
  gaufre: f
  gelée: {is: f count mass, cost: 1}
  gibier: m mass
  gin: m count mass
  guimauve: f
  hors-d'œuvre: {is: m h, like: prix}
  hot-dog: {is: m h, head: 2}
  jeûne: m
  jus d'orange: m count mass
  jus de fruits: {is: m count mass, also: [jus de fruit]}
  jus de pomme: m count mass
  lard: m mass
  lasagnes: f pl
  limonade: f count mass
  liqueur: f count mass
  macaroni: m
  malbouffe: f mass
  marmelade: f mass
  martini: m
  miche: f
  miette: f
  milk-shake: {is: m, head: 2}
  muffin: m
  œuf au plat: m
  œuf brouillé: {is: m, head: 1 2}
  œuf dur: {is: m, head: 1 2}
  omelette: f
  pain d'épices: m mass
  pâté: m count mass
  plat principal: {is: m, head: 1 2}
  pop-corn: {is: m mass, like: prix}
  portion: f
  produit laitier: {is: m, head: 1 2}
  purée: f mass
  quiche: f
  rafraîchissement: m
  ramen: m mass
  ration: f
  restauration rapide: {is: f mass, head: 1 2}
  rhum: m count mass
  rosbif: m mass
  rôti: {is: m, cost: 1}
  rouleau: m
  saké: m mass
  saucisse: f count mass
  saucisson: m count mass
  sirop d'érable: m mass
  soda: m count mass
  sorbet: m count mass
  sucette: f
  sushi: m
  tablette de chocolat: f
  taco: m
  tarte aux pommes: f count mass
  tartine: f
  tequila: f count mass
  thé glacé: {is: m count mass, head: 1 2}
  tisane: f count mass
  tranche de pain: f
  vodka: f count mass
