# French nouns: family.
format: 1

nouns:
  aîné: m human
  aînée: f human
  amant: m human
  amante: f human
  amoureux: {is: m human, cost: 1}
  ancêtre: m f human
  baby-sitter: {is: m f human, head: 2}
  beau-père: m human
  belle-mère: f human
  chéri: m human
  chérie: f human
  compagne: f human
  compagnon: m human
  couple: m
  cousin: m human
  cousine: f human
  divorce: m count mass
  engagement: m
  enterrement: m
  épouse: f human
  époux: m human
  famille: f
  femme au foyer: f human
  fiançailles: f pl
  fiancé: m human
  fiancée: f human
  fils: m human
  frère: m human
  funérailles: f pl
  grand-mère: f human
  grand-parent: m human
  grand-père: m human
  jumeau: m human
  jumelle: f human
  liaison: f
  lune de miel: f
  maman: f human
  mari: m human
  mariage: m
  mariée: {is: f human, cost: 1}
  ménagère: f human
  mère: f human
  neveu: m human
  nièce: f human
  obsèques: f pl
  oncle: m human
  orphelin: m human
  orpheline: f human
  papa: m human
  parent: m human
  père: m human
  petit-enfant: m human
  petit-fils: m human
  petite-fille: f human
  proche: {is: m f human, cost: 1}
  relation: f
  rencard: m
  sœur: f human
  tante: f human
  veuf: m human
  veuve: f human
  vieillesse: f mass
