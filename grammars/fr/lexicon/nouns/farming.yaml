# French nouns: farming.
format: 1

nouns:
  abattoir: m place
  agneau: m count mass animal
  agriculteur: m human
  agriculture: f mass
  âne: m animal
  arrosoir: m
  avoine: f mass
  bêche: f
  bélier: m animal
  blé: m mass
  botte de foin: f
  brebis: f animal
  brouette: f
  canard: m animal count mass
  canne à sucre: f mass
  champ: m place
  charrue: f
  cheval: m animal count mass
  chèvre: f animal
  clôture: f
  cochon: m animal
  compost: m mass
  coq: m animal
  écurie: f place
  élevage: m mass
  enclos: m place
  engrais: m count mass
  épouvantail: m
  étable: f place
  étalon: m animal
  fer à cheval: m
  ferme: {is: f place, cost: 1}
  fermier: m human
  fermière: f human
  foin: m mass
  fouet: m
  fourche: f
  fumier: m mass
  gazon: m count mass
  graine: f
  grange: f place
  houe: f h
  irrigation: f mass
  jument: f animal
  laisse: {is: f, cost: 2}
  maïs: m mass sg
  meule de foin: f
  moisson: f
  mouton: m animal
  oie: f animal
  orge: f mass
  pâturage: m count mass place
  plantation: f place
  porc: m count mass animal
  porcelet: m animal
  porcherie: f place
  potager: m place
  poulailler: m place
  poulain: m animal
  poule: f animal
  poulet: m count mass animal
  râteau: m
  récolte: f
  rendement: m
  rêne: f
  rizière: f place
  ruche: f
  seigle: m mass
  soja: m mass
  taureau: m animal
  tondeuse: f
  tracteur: m
  troupeau: m
  tuyau d'arrosage: m
  vache: f animal
  veau: m animal
  volaille: f mass
  volée: {is: f, cost: 2, generating cost: -2}
