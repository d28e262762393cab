# French nouns: pastimes.
format: 1

nouns:
  arbre de Noël: m
  as: {is: m, cost: 3}
  bac à sable: m
  balançoire: f
  banquet: m
  bascule: f
  billard: m mass
  bille: f count mass
  bingo: m mass
  boîte de nuit: f place
  boule de neige: f
  bowling: m mass
  cache-cache: {is: m mass, like: prix}
  cadeau d'anniversaire: m
  carnaval: m
  célébration: f count mass
  château de sable: m
  cortège: m
  couture: f mass
  dames (jeu): f pl
  dé: m
  défilé: m
  diapositive: f
  discothèque: f place
  divertissement: m count mass
  domino: m
  festin: m
  fête d'anniversaire: f
  feu d'artifice: m
  feu de camp: m
  feu de joie: m
  fléchette: f
  flirt: m
  foire: f
  friandise: f
  gala: m
  grande roue: {is: f, head: 1 2}
  guirlande: f
  jardinage: m mass
  jeu de cartes: m
  jeu de société: m
  jour férié: {is: m time, head: 1 2}
  loto: m mass
  mah-jong: {is: m mass, head: 2}
  manège: m
  marbre: m mass
  montagnes russes: f pl
  mots croisés: m pl
  noce: f
  nounours: m
  ours en peluche: m
  parade: f
  parc d'attractions: m place
  peluche: f
  pétard: m
  pion: m
  procession: f
  régal: m
  relaxation: f mass
  retrouvailles: f pl
  roulette: f mass
  sapin de Noël: m
  sauna: m place
  source chaude: {is: f place, head: 1 2}
  toboggan: m
  toupie: f
  tour de magie: m
  tricot: m mass
  vie nocturne: {is: f mass, head: 1 2}
