# French nouns: family.
format: 1

nouns:
  adolescence: f mass
  adultère: m mass
  âge adulte: {is: m mass, head: 1 2}
  aîné: {is: m human, also: [ainé]}
  aînée: {is: f human, also: [ainée]}
  alliance: f
  amant: m human
  amante: f human
  amoureux: {is: m human, cost: 1}
  ancêtre: m f human
  anniversaire de mariage: m
  arrière-grand-mère: f human
  arrière-grand-père: m human
  baby-sitter: {is: m f human, head: 2}
  bambin: m human
  beau-fils: m human
  beau-frère: m human
  beau-père: m human
  beaux-parents: m pl human
  belle-fille: f human
  belle-mère: f human
  belle-sœur: f human
  berceuse: f
  biberon: m
  célibataire: {is: m f human, cost: 1}
  cercueil: m
  chéri: m human
  chérie: f human
  clan: m
  compagne: f human
  compagnon: m human
  conjoint: m human
  conjointe: f human
  corbillard: m
  couple: m
  cousin: m human
  cousine: f human
  crèche: f place
  demi-frère: {is: m human, head: 2}
  demi-sœur: {is: f human, head: 2}
  demoiselle d'honneur: f human
  descendant: {is: m human, cost: 1}
  descendante: {is: f human, cost: 1}
  détention: f mass
  divorce: m count mass
  enfant unique: {is: m f human, head: 1 2}
  engagement: m
  enterrement: m
  épouse: f human
  époux: m human
  ex: m f human
  ex-femme: {is: f human, head: 2}
  ex-mari: {is: m human, head: 2}
  famille: f
  femme au foyer: f human
  fiançailles: f pl
  fiancé: m human
  fiancée: f human
  fille unique: {is: f human, head: 1 2}
  filleul: m human
  fils: m human
  fils unique: {is: m human, head: 1 2}
  frangin: m human
  frère: m human
  funérailles: f pl
  garderie: f place
  gendre: m human
  grand-mère: f human
  grand-parent: m human
  grand-père: m human
  héritage: m count mass
  héritier: m human
  héritière: f human
  jeune marié: {is: m human, head: 1 2}
  jumeau: m human
  jumelle: f human
  liaison: f
  lune de miel: f
  maman: f human
  mamie: f human
  mari: m human
  mariage: m count mass
  marié: {is: m human, cost: 1}
  mariée: {is: f human, cost: 1}
  marraine: f human
  maternité: f mass
  mémé: f human
  ménagère: f human
  mère: f human
  neveu: m human
  nièce: f human
  nounou: f human
  nourrice: f human
  nourrisson: m human
  nouveau-né: {is: m human, head: 2}
  obsèques: f pl
  oncle: m human
  orphelin: m human
  orphelinat: m place
  orpheline: f human
  papa: m human
  papy: {is: m human, also: [papi]}
  parent: m human
  parrain: m human
  patrimoine: m count mass
  pépé: m human
  père: m human
  petit-enfant: m human
  petit-fils: m human
  petite-fille: f human
  poussette: f
  proche: {is: m f human, cost: 1}
  progéniture: f
  relation: f
  rencard: m
  robe de mariée: f
  sœur: f human
  tante: f human
  tonton: m human
  tuteur: m human
  tutrice: f human
  urne: f
  veuf: m human
  veuve: f human
  vieillesse: f mass
