# French nouns: arts.
format: 1

nouns:
  acrobate: m f human
  aquarelle: f count mass
  artisanat: m mass
  autoportrait: m
  avant-première: {is: f, head: 2}
  bal: m
  ballerine: f human
  bande-annonce: {is: f, head: 1 2}
  bonhomme de neige: m
  boule: f
  cadre: m
  calligraphie: f mass
  caravane: f
  caricature: f
  cascadeur: m human
  casino: m place
  casse-tête: {is: m, like: prix}
  céramique: f count mass
  cerf-volant: m
  chevalet: m
  cinéaste: m f human
  cirque: m place
  clown: m human
  collection: f
  comédie: f count mass
  comédien: m
  comédienne: f
  comique: {is: m f human, cost: 1}
  conception: f count mass
  coulisses: f pl
  décor: m
  décoration: f
  design: m count mass
  dessin animé: {is: m, head: 1 2}
  dessinateur: m human
  dessinatrice: f human
  documentaire: m
  dramaturge: m f human
  DVD: {is: m, like: prix}
  engouement: m
  entracte: m
  exposition: f
  festival: m
  feuilleton: m
  film d'horreur: m
  fresque: f
  galerie: f place
  gravure: f
  humoriste: m f human
  jongleur: m human
  jongleuse: f human
  loisir: m count mass
  maquette: f
  marionnette: f
  mémorial: m place
  metteur en scène: m human
  mode: f count mass
  monument: m place
  œuvre: f
  œuvre d'art: f
  origami: m mass
  ornement: m
  parodie: f
  peinture à l'huile: f
  photographie: f count mass
  pièce de théâtre: f
  pinceau: m
  poker: m mass
  portrait: m
  poterie: f mass
  puzzle: m
  réalisateur: m human
  réalisatrice: f human
  réception: f
  remorque: f
  réplique: f
  satire: f count mass
  scénario: m
  scénariste: m f human
  sculpteur: m human
  sculptrice: f human
  sculpture: f count mass
  selfie: m
  série: f
  stade: m place
  star: f human
  star de cinéma: f human
  statue: f
  studio: m place
  thriller: m
  toile: f
  tournage: m mass
  vedette de cinéma: f human
  web: {is: m, also: [Web]}
  western: m
