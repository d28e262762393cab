# French nouns: sports.
format: 1

nouns:
  athlète: m f human
  basket: m mass
  basket-ball: {is: m mass, head: 2}
  batte: f
  boxeur: m human
  boxeuse: f human
  camping: m count mass
  champion: m human
  championnat: m
  championne: f human
  chasse: f count mass
  chauve-souris: f animal
  coéquipier: m human
  coéquipière: f human
  compétition: f count mass
  concours: m
  concurrence: f mass
  coupe: f
  coureur: m human
  coureuse: f human
  cycliste: m f human
  entraîneur: m human
  entraîneuse: f human
  escalade: f mass
  filet: m
  foot: m mass
  golfeur: m human
  golfeuse: f human
  gym: f place
  gymnase: m place
  Jeux olympiques: m pl
  karaté: m mass
  marathon: m
  nage: f mass
  nageur: m human
  nageuse: f human
  natation: f mass
  patin: m
  pêche: f mass
  piste: f
  randonnée: f count mass
  raquette: f
  salle de sport: f place
  score: m
  ski: m count mass
  surf: m mass
  trophée: m
  voie: f
