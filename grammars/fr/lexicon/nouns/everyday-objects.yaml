# French nouns: compounds for everyday objects, food and animals.
format: 1

nouns:
  allergie aux médicaments: f
  appétit d'oiseau: m
  autocuiseur à riz: m
  autoradio: m
  banc de sable: m place
  biscuit pour chien: m
  blanc de poulet: m
  boîte à musique: f
  bon cadeau: m
  cabane en rondins: f place
  câble de démarrage: m
  calcul rénal: {is: m, head: 1 2}
  carnet d'adresses: m
  carte cadeau: f
  carte téléphonique: {is: f, head: 1 2}
  chant d'oiseau: m
  chaussure de randonnée: f
  chope à bière: f
  code secret: {is: m, head: 1 2}
  corde à sauter: f
  cuisse de grenouille: {is: f, also: [cuisse de grenouilles]}
  dessous de verre: m
  distributeur d'argent: m
  eau en bouteille: f mass
  éclat de verre: m
  étagère du bas: f
  feu de circulation: m
  feuille d'examen: f
  feuille d'impôts: f
  fève de café: f
  fièvre typhoïde: {is: f mass, head: 1 2}
  figurine: f
  film en couleur: m
  fond de l'océan: m place
  fourchette à salade: f
  guide d'utilisation: m
  jambe de bois: f
  landau: m
  locomotive à vapeur: f
  maison en rondins: f place
  manche à balai: m
  meuble à chaussures: m
  mine antipersonnel: f
  miroir en pied: m
  oiseau de proie: m animal
  panier de couture: m
  panneau de stop: m
  papier de soie: m mass
  patin en ligne: m
  peau de banane: f
  petit soldat: {is: m, head: 1 2}
  pile bouton: f
  plage de sable: f place
  plan de la ville: m
  plan du métro: m
  pot de vin: {is: m, also: [pot-de-vin]}
  poteau téléphonique: {is: m, head: 1 2}
  quatre-quarts: m
  rage de dents: {is: f, also: [rage de dent]}
  requin-baleine: {is: m animal, head: 1 2}
  sac en toile: m
  sauce pour spaghettis: f count mass
  seau à charbon: m
  seau à glace: m
  siège passager: m
  soleil couchant: {is: m, head: 1 2}
  soleil levant: {is: m, head: 1 2}
  stylo à plume: m
  sucre en poudre: m mass
  table de nuit: f
  tas de compost: m
  taupinière: f
  télécopieur: m
  ticket de caisse: m
  trognon de pomme: {is: m, also: [trognon de pommes]}
  trousse à pharmacie: f
  vêtement de marque: m
