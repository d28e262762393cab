# French nouns: land.
format: 1

nouns:
  abîme: m place
  archipel: m place
  argile: f mass
  baie: f place
  berge: f place
  bord de mer: m place
  bosquet: m place
  canyon: m place
  cap: m place
  cape: f place
  cascade: f place
  caverne: f place
  chaîne de montagnes: f place
  chute d'eau: f place
  clairière: f place
  continent: m place
  corail: m count mass
  crasse: f mass
  cratère: m place
  crête: f place
  crique: f place
  débit: m count mass
  détroit: m place
  dune: f place
  eau de mer: f mass
  écume: f mass
  faune: f mass
  flot: m count mass
  flux: m count mass
  forêt tropicale: {is: f place, head: 1 2}
  fosse: f
  glacier: m place
  golfe: m place
  gouffre: m place
  gravier: m mass
  lagune: f place
  lave: {is: f mass, cost: 1}
  marais: m place
  marécage: m place
  minerai: m count mass
  mousse: f mass
  nature sauvage: {is: f place, head: 1 2}
  niveau de la mer: m mass
  oasis: f place
  parcelle: f
  péninsule: f place
  pic: m place
  plaine: f place
  pôle Nord: m place
  pôle Sud: m place
  ravin: m place
  récif: m place
  roche: f count mass
  saleté: f mass
  torrent: m
  végétation: f mass
