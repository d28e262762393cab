# French nouns: things of the house, the town and the table.
format: 1

nouns:
  basse-cour: f place
  calculette: f
  carte magnétique: {is: f, head: 1 2}
  casque intégral: {is: m, head: 1 2}
  cerise sur le gâteau: f sg
  chaîne de vélo: f
  chèque sans provision: m
  collier de chien: m
  colorant: m
  compte Twitter: {is: m, head: 1}
  couverture chauffante: {is: f, head: 1 2}
  couverture électrique chauffante: {is: f, head: 1 2 3}
  cuiseur à riz: m
  destination touristique: {is: f, head: 1 2}
  détergeant: m mass
  espadon: m animal count mass
  fer-à-cheval: m
  glaçage: m count mass
  graine de lin: f count mass
  gîte: m
  immeuble d'habitation: m place
  jeu de course: m
  morceau de viande: m
  mots-croisés: m pl
  niveau d'huile: m
  ongle du pouce: m
  parapet: m
  pièce de viande: f
  programme télé: {is: m, head: 1}
  soupe au poulet: f count mass
  série télé: {is: f, head: 1}
  trèfle à quatre feuilles: m
  village de pêcheurs: m place
