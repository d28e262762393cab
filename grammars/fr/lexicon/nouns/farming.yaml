# French nouns: farming.
format: 1

nouns:
  agneau: m count mass animal
  agriculteur: m human
  agriculture: f mass
  âne: m animal
  blé: m mass
  canard: m animal
  champ: m place
  cheval: m animal
  chèvre: f animal
  clôture: f
  cochon: m animal
  coq: m animal
  ferme: f place
  fermier: m human
  fermière: f human
  foin: m mass
  graine: f
  grange: f place
  maïs: m mass
  mouton: m animal
  oie: f animal
  porc: m count mass animal
  poule: f animal
  poulet: m count mass animal
  récolte: f
  taureau: m animal
  tracteur: m
  troupeau: m
  vache: f animal
  veau: m animal
