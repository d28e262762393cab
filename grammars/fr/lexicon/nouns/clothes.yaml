# French nouns: clothes.
format: 1

nouns:
  accessoire: m
  anneau: m
  badge: m
  bague: f
  bandeau: m
  basket (chaussure): f
  béret: m
  bijou: m
  bikini: m
  blouse: f
  blouson: m
  bonnet: m
  botte: f
  boucle d'oreille: {is: f, also: [boucle d'oreilles]}
  bouton: m
  bracelet: m
  braguette: f
  bretelle: f
  broche: f
  cachemire: m mass
  caleçon: m
  canne: f
  casquette: f
  ceinture: f
  châle: m
  chandail: m
  chapeau: m
  chausse-pied: {is: m, head: 2}
  chaussette: f
  chausson: m
  chaussure: f
  chemise: f
  chemise de nuit: f
  chemisier: m
  cirage: m mass
  collant: {is: m, cost: 1}
  collier: m
  costume: m
  cravate: f
  culotte: f
  déguisement: m
  dentelle: f mass
  diamant: m
  doublure: f
  écharpe: f
  émeraude: f
  étoffe: f count mass
  fermeture éclair: f
  foulard: m
  fringues: f pl
  gant: m
  gilet: m
  godasse: f
  habit: m
  imperméable: m
  insigne: m
  jean: m
  jupe: f
  kilt: m
  kimono: m
  lacet: m
  lin: m mass
  lingerie: f mass
  lunettes: f pl
  lunettes de soleil: f pl
  maillot: m
  maillot de bain: m
  mallette: f
  manche: f
  manchette: f
  manteau: m
  maquillage: m mass
  masque: m
  minijupe: {is: f, also: [mini-jupe]}
  montre: f
  montre-bracelet: {is: f, head: 1 2}
  mouchoir: m
  moufle: f
  nœud papillon: m
  nylon: m mass
  ourlet: m
  pantalon: m
  pantoufle: f
  parapluie: m
  pardessus: m
  peignoir: m
  pendentif: m
  perle: f
  perruque: f
  pierre précieuse: {is: f, head: 1 2}
  pli: m
  poche: f
  porte-monnaie: {is: m, like: prix}
  portefeuille: m
  pull: m
  pull-over: {is: m, head: 2}
  pyjama: m
  robe: f
  robe de chambre: f
  rouge à lèvres: {is: m count mass, also: [rouge-à-lèvres]}
  ruban: m
  rubis: m
  sac à main: {is: m, also: [sac-à-main]}
  sandale: f
  sangle: f
  saphir: m
  satin: m mass
  semelle: f
  short: m
  slip: m
  smoking: m
  soulier: m
  sous-vêtement: {is: m, head: 2, also: [sous vêtement]}
  soutien-gorge: m
  sweat-shirt: {is: m, head: 2}
  t-shirt: {is: m, also: [tee-shirt, T-shirt], head: 2}
  talon haut: {is: m, head: 1 2}
  tenue: f
  tissu: m count mass
  tong: f
  turban: m
  uniforme: m
  velours: m mass sg
  veste: f
  vêtement: m
  vêtements: m pl
  voile (tissu): m
