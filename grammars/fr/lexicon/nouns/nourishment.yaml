# French nouns: nourishment.
format: 1

nouns:
  accompagnement: m
  arbre fruitier: {is: m, head: 1 2}
  arête: f
  barbe à papa: f mass
  barrière de corail: f
  beau temps: {is: m sg mass, head: 1 2}
  beuverie: f
  bière pression: f count mass
  blanc d'œuf: m
  bœuf haché: {is: m mass, head: 1 2}
  branche d'olivier: f
  brioche: f
  café instantané: {is: m mass, head: 1 2}
  carte des vins: f
  casse-croûte: {is: m, like: prix}
  catastrophe naturelle: {is: f, head: 1 2}
  champ de maïs: m place
  chat errant: {is: m animal, head: 1 2}
  chien errant: {is: m animal, head: 1 2}
  choucroute: f mass
  chute de pierres: f
  ciel nocturne: {is: m, head: 1 2}
  combustible fossile: {is: m, head: 1 2}
  compote: f mass
  corneille: f animal
  cornet de glace: m
  crue: f
  diète: f
  eau douce: {is: f mass, head: 1 2}
  eau gazeuse: {is: f mass, head: 1 2}
  eau glacée: {is: f mass, head: 1 2}
  éboulement: m
  édulcorant: m
  énergie électrique: {is: f mass, head: 1 2}
  énergie nucléaire: {is: f mass, head: 1 2}
  énergie solaire: {is: f mass, head: 1 2}
  espèce en voie de disparition: f
  espèce menacée: {is: f, head: 1 2}
  fête costumée: {is: f, head: 1 2}
  fête d'adieu: f
  fête surprise: f
  fromage de chèvre: m mass
  garden-party: {is: f, head: 2}
  garniture: f
  gâteau au fromage: m
  gâteau de mariage: m
  grêlon: m
  habitude alimentaire: {is: f, head: 1 2}
  intempéries: f pl
  lamantin: m animal
  longueur d'onde: f
  mauvais temps: {is: m sg mass, head: 1 2}
  mets: {is: m, cost: 1}
  monoxyde de carbone: m mass
  nourriture pour chat: f mass
  nourriture pour chien: f mass
  œuf à la coque: m
  œuf de Pâques: m
  pastille pour la toux: f
  pendaison de crémaillère: f
  pénombre: f mass
  pépin: m
  pépin de pomme: m
  période glaciaire: {is: f, head: 1 2}
  pétrole brut: {is: m mass, head: 1 2}
  piqûre d'abeille: f
  piqûre d'insecte: f
  piqûre de moustique: f
  pollution de l'air: f mass
  pollution de l'eau: f mass
  pomme de pin: f
  puma: m animal
  récif de corail: m
  régime alimentaire: {is: m, head: 1 2}
  rouleau de printemps: m
  sauce de soja: f count mass
  sauce tomate: f mass
  sirop contre la toux: m mass
  tarentule: f animal
  ténèbres: f pl
  tortue de mer: f animal
  toutou: m animal
  trognon: m
  ver de terre: m
