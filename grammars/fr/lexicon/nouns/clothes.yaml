# French nouns: clothes.
format: 1

nouns:
  anneau: m
  bague: f
  bijou: m
  blouse: f
  botte: f
  boucle d'oreille: f
  bouton: m
  bracelet: m
  braguette: f
  canne: f
  casquette: f
  ceinture: f
  chandail: m
  chapeau: m
  chaussette: f
  chausson: m
  chaussure: f
  chemise: f
  chemisier: m
  collier: m
  costume: m
  cravate: f
  déguisement: m
  diamant: m
  écharpe: f
  étoffe: f count mass
  fermeture éclair: f
  gant: m
  habit: m
  imperméable: m
  jean: m
  jupe: f
  kimono: m
  lacet: m
  lunettes: f pl
  lunettes de soleil: f pl
  maillot de bain: m
  mallette: f
  manche: f
  manteau: m
  maquillage: m mass
  masque: m
  montre: f
  mouchoir: m
  pantalon: m
  pantoufle: f
  parapluie: m
  pardessus: m
  perle: f
  perruque: f
  poche: f
  porte-monnaie: {is: m, like: prix}
  portefeuille: m
  pull: m
  pull-over: {is: m, head: 2}
  pyjama: m
  robe: f
  rouge à lèvres: m count mass
  ruban: m
  sac à main: m
  sous-vêtement: {is: m, head: 2}
  t-shirt: {is: m, also: [tee-shirt, T-shirt], head: 2}
  tenue: f
  tissu: m count mass
  uniforme: m
  veste: f
  vêtement: m
  vêtements: m pl
