# French nouns: tools.
format: 1

nouns:
  agrafe: f
  agrafeuse: f
  alliage: m
  allumette: f
  aluminium: m mass
  angle: m
  ardoise: f count mass
  asphalte: m mass
  balance: f
  barre: f
  barrière: f
  béton: m mass
  blog: m
  bobine: f
  boîte à outils: f
  boucle: f
  brique: f count mass
  briquet: m
  bronze: m mass
  bulle: f
  câble: m count mass
  canif: m
  caoutchouc: m mass
  carton: m count mass
  charbon de bois: m mass
  ciment: m mass
  cire: f mass
  cisaille: f
  ciseau: {is: m, cost: 1}
  clé à molette: f
  clou: m
  colle: f mass
  colonne: f
  composant: m
  cordon: m
  cristal: m count mass
  crochet: m
  cuivre: m mass
  dalle: f
  échafaudage: m mass
  élastique: {is: m, cost: 1}
  épingle: f
  épingle de sûreté: f
  escabeau: m
  étui: m
  fente: f
  ferraille: f mass
  ficelle: f count mass
  fil: m count mass
  fissure: f
  fragment: m
  fusible: m
  goudron: m mass
  granit: m mass
  grille: f
  hachette: f h
  hameçon: m
  ivoire: m mass
  kit: m
  laiton: m mass
  lame: f
  lampe de poche: f
  lampe torche: {is: f, head: 1 2, also: [lampe-torche]}
  lentille: f
  lentille de contact: f
  levier: m
  liasse: f
  machin: m
  machine à coudre: f
  manivelle: f
  matériau: m count mass
  matière première: {is: f, head: 1 2}
  mélange: m
  mètre ruban: m
  moisissure: f mass
  moule (forme): m count mass
  nœud: m
  ordinateur portable: {is: m, head: 1 2}
  papier de verre: m mass
  pelle: f
  perceuse: f
  pied-de-biche: m
  pince: f
  pioche: f
  pipe: f
  planche: f
  plaque: f
  platine: m mass
  plomb: m mass
  poudre: f count mass
  poulie: f
  punaise: f
  ressort: {is: m, cost: 1, generating cost: -1}
  rouille: f mass
  scie: f
  scie à métaux: f
  scotch: m mass
  teinture: f count mass
  torche: f
  touche: {is: f, cost: 1, generating cost: -1}
  tournevis: m
  triangle: m
  tronçonneuse: f
  tube: m
  tuyau: m
  vernis: m mass sg
  vis: {is: f, cost: 2}
  zinc: m mass
