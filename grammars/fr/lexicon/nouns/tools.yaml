# French nouns: tools.
format: 1

nouns:
  agrafeuse: f
  allumette: f
  angle: m
  balance: f
  barrière: f
  blog: m
  boîte à outils: f
  boucle: f
  brique: f count mass
  briquet: m
  bulle: f
  câble: m count mass
  carton: m count mass
  clou: m
  colle: f mass
  colonne: f
  crochet: m
  cuivre: m mass
  épingle: f
  ficelle: f count mass
  fil: m count mass
  fissure: f
  fusible: m
  hameçon: m
  lampe de poche: f
  lampe torche: {is: f, head: 1 2}
  lentille: f
  lentille de contact: f
  matériau: m count mass
  mélange: m
  nœud: m
  ordinateur portable: {is: m, head: 1 2}
  pelle: f
  perceuse: f
  pipe: f
  planche: f
  plomb: m mass
  poudre: f count mass
  scie: f
  touche: f
  tournevis: m
  triangle: m
  tronçonneuse: f
  tube: m
  tuyau: m
  vis: {is: f, cost: 1}
