# French nouns: things of the house, the town and the table.
format: 1

nouns:
  air conditionné: {is: m mass, head: 1 2}
  album de classe: m
  alimentation électrique: {is: f, head: 1 2}
  amende de stationnement: f
  appartement de trois pièces: m place
  basse-cour: f place
  bouton de l'ascenseur: m
  calculette: f
  carte magnétique: {is: f, head: 1 2}
  cartouche d'encre: f
  casque intégral: {is: m, head: 1 2}
  cerise sur le gâteau: f sg
  chaîne de vélo: f
  chèque sans provision: m
  club d'équitation: m
  club de voile: m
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
  gant de ski: m
  glaçage: m count mass
  graine de lin: f count mass
  gîte: m
  immeuble d'habitation: m place
  jeu de course: m
  livre d'art: m
  lunettes noires: f pl
  manuel d'utilisation: m
  morceau de viande: m
  mot de passe du wifi: m
  mots-croisés: m pl
  mécanisme de verrouillage: m
  niveau d'huile: m
  ongle du pouce: m
  parapet: m
  pièce de viande: f
  poêle à frire: f
  programme télé: {is: m, head: 1}
  repas complet: {is: m, head: 1 2}
  soupe au poulet: f count mass
  série télé: {is: f, head: 1}
  territoire ennemi: {is: m place, head: 1 2}
  trèfle à quatre feuilles: m
  village de pêcheurs: m place
