# French nouns: sports.
format: 1

nouns:
  alpinisme: m mass
  alpiniste: m f human
  arbitre: m f human
  arène: f place
  art martial: {is: m, head: 1 2}
  athlète: m f human
  athlétisme: m mass
  aviron: m mass
  badminton: m mass
  basket: m mass
  basket-ball: {is: m mass, head: 2}
  batte: f
  boxe: f mass
  boxeur: m human
  boxeuse: f human
  camping: m count mass
  canne à pêche: f
  catch: m mass
  cavalier: m human
  cavalière: f human
  champion: m human
  championnat: m
  championne: f human
  chasse: f count mass
  chauve-souris: f animal
  classement: m
  coach: m human
  coéquipier: m human
  coéquipière: f human
  compétition: f count mass
  concours: m
  concurrence: f mass
  corrida: f
  coupe: f
  Coupe du monde: f
  coureur: m human
  coureuse: f human
  course à pied: f mass
  court de tennis: m place
  cricket: m mass
  culturiste: m f human
  cyclisme: m mass
  cycliste: m f human
  demi-finale: {is: f, head: 2}
  échauffement: m
  entraîneur: m human
  entraîneuse: f human
  équitation: f mass
  escalade: f mass
  escrime: f mass
  filet: m
  finale: {is: f, cost: 1}
  finaliste: m f human
  foot: m mass
  footballeur: m human
  footballeuse: f human
  gardien de but: m human
  golfeur: m human
  golfeuse: f human
  grillon: m count mass animal
  grimpeur: m human
  grimpeuse: f human
  gym: f place count mass
  gymnase: m place
  gymnaste: m f human
  gymnastique: f mass
  haltère: m
  handball: m h mass
  Jeux olympiques: {is: m pl, also: [Jeux Olympiques, jeux olympiques]}
  jockey: m human
  jogging: m mass
  joueur de football: m human
  joueur de tennis: m human
  joueuse de tennis: f human
  judo: m mass
  karaté: {is: m mass, also: [Karaté]}
  lanceur: m human
  lanceuse: f human
  ligne d'arrivée: f
  luge: f
  lutteur: m human
  lutteuse: f human
  marathon: m
  match nul: {is: m, head: 1 2}
  médaille d'or: f
  mi-temps: {is: f count mass, like: prix}
  musculation: f mass
  nage: f mass
  nageur: m human
  nageuse: f human
  natation: f mass
  patin: m count mass
  patinage: m mass
  patineur: m human
  patineuse: f human
  patinoire: f place
  pêche: f mass count
  pichet: m
  ping-pong: {is: m mass, head: 2}
  piste: f
  planche de surf: f
  plongée: f mass
  plongeur: m human
  plongeuse: f human
  randonnée: f count mass
  randonneur: m human
  randonneuse: f human
  raquette: f
  record du monde: m
  relais: m
  round: m
  rugby: m mass
  salle de sport: f place
  score: m
  séance d'entraînement: f
  selle: f
  skateboard: m
  ski: m count mass
  skieur: m human
  skieuse: f human
  snowboard: m
  softball: m mass
  sportif: {is: m human, cost: 1}
  sprint: m
  sumo: m mass
  surf: m mass
  surfeur: m human
  surfeuse: f human
  tennis de table: m mass
  terrain de golf: m place
  tir à l'arc: m mass
  tirage: m
  tournoi: m
  traîneau: m
  trampoline: m
  triathlon: m
  trophée: m
  vainqueur: m human
  vestiaire: m place
  voie: f
  volley: m mass
  volley-ball: {is: m mass, head: 2}
  yoga: m mass
