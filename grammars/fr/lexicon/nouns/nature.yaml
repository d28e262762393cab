# French nouns: nature.
format: 1

nouns:
  air: m mass
  arbre: m
  boue: f mass
  branche: f
  brouillard: m mass
  chaleur: f mass
  ciel: m
  climat: m
  colline: f place
  côte: f place
  désert: m place
  environnement: m
  espace: m count mass
  étang: m place
  étoile: f
  feu: m count mass
  feuille: f
  fleur: f
  fleuve: m place
  forêt: f place
  froid: m mass
  fumée: f mass
  grotte: f place
  herbe: f mass
  île: f place
  incendie: m
  inondation: f
  lac: m place
  lune: f
  mer: f place
  monde: m place
  montagne: f place
  nature: f mass
  neige: f mass
  nuage: m
  obscurité: f mass
  océan: m place
  ombre: f count mass
  orage: m
  pierre: f count mass
  plage: f place
  planète: f place
  plante: f
  pluie: f count mass
  racine: f
  rivière: f place
  rocher: m
  rose: f
  sable: m mass
  soleil: m count mass
  température: f
  tempête: f
  terre: f count mass place
  tremblement de terre: m
  vague: f
  vallée: f place
  vent: m count mass
