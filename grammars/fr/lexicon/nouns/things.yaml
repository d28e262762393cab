# French nouns: things.
format: 1

nouns:
  acier: m mass
  aiguille: f
  arme: f
  bâton: m
  bois: {is: m mass sg, cost: 1, generating cost: -1}
  boîte: {is: f, also: [boite]}
  bombe: f
  brosse: f
  bruit: m count mass
  cadeau: m
  cercle: m
  chaîne: {is: f, also: [chaine]}
  charbon: m mass
  chose: f
  ciseaux: m pl
  cloche: f
  colis: m
  corde: f
  coton: m mass
  couleur: f count mass
  cuir: m mass
  drapeau: m
  échelle: f
  épée: f
  essence: f mass
  fer: m mass count
  forme: f
  gaz: m mass sg
  hache: f h
  hauteur: f h
  jouet: m
  laine: f mass
  ligne: f
  longueur: f
  lumière: f count mass
  marteau: m
  métal: m count mass
  morceau: m
  objet: m
  odeur: f
  or: {is: m mass, cost: 1}
  outil: m
  paire: f
  panier: m
  papier: m count mass
  paquet: m
  plastique: m mass
  poids: m count mass
  poupée: f
  poussière: f mass count
  sac: m
  seau: m
  soie: f mass
  son: {is: m, cost: 3, generating cost: -3}
  taille: f
  trou: m
