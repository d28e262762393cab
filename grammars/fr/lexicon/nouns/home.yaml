# French nouns: home.
format: 1

nouns:
  appartement: m place
  ascenseur: m
  assiette: f
  bain: m
  banc: m
  bol: m
  bougie: f
  bouteille: f
  canapé: m
  casserole: f
  chaise: f
  chambre: f place
  clé: {is: f, also: [clef]}
  couloir: m place
  cour: f place
  couteau: m
  couverture: f
  cuillère: {is: f, also: [cuiller]}
  cuisine: f place
  douche: f
  escalier: m
  étage: m
  étagère: f
  fauteuil: m
  fenêtre: f
  four: m
  fourchette: f
  foyer: m place
  frigo: m
  garage: m place
  grenier: m place
  horloge: f
  jardin: m place
  lampe: f
  lit: m
  maison: f place
  meuble: m
  miroir: m
  mur: m
  oreiller: m
  pelouse: f
  pièce: f place
  placard: m
  plafond: m
  plancher: m
  portail: m
  porte: f
  réfrigérateur: m
  rideau: m
  salle: f place
  salle de bains: {is: f place, also: [salle de bain, salle-de-bain, salle-de-bains]}
  salon: m place
  savon: m count mass
  serrure: f
  serviette: f
  sol: m
  sous-sol: m place
  table: f
  tapis: m
  tasse: f
  tiroir: m
  toilettes: f pl place
  toit: m
  vase: m
  verre: m count mass
