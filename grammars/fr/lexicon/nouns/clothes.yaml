# French nouns: clothes.
format: 1

nouns:
  bague: f
  botte: f
  bouton: m
  casquette: f
  ceinture: f
  chapeau: m
  chaussette: f
  chaussure: f
  chemise: f
  collier: m
  costume: m
  cravate: f
  écharpe: f
  gant: m
  jupe: f
  lunettes: f pl
  manteau: m
  montre: f
  pantalon: m
  parapluie: m
  poche: f
  portefeuille: m
  pull: m
  robe: f
  uniforme: m
  veste: f
  vêtements: m pl
