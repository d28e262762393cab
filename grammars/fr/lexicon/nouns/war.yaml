# French nouns: war.
format: 1

nouns:
  affrontement: m
  amiral: m human
  arbalète: f
  arc: m
  archer: m human
  arme à feu: f
  armée de l'air: f
  armure: f count mass
  artillerie: f mass
  barbelé: m mass
  barricade: f
  bataillon: m
  bombardement: m
  bombe atomique: {is: f, head: 1 2}
  bouclier: m
  brigade: f
  camp: m place
  canon: m
  capitulation: f count mass
  caporal: m human
  carnage: m count mass
  cartouche: f
  caserne: f place
  casque: m
  cavalerie: f mass
  cessez-le-feu: {is: m, like: prix}
  champ de bataille: m place
  chevalier: m human
  civil: {is: m human, cost: 1}
  colonel: m human
  combattant: m human
  combattante: f human
  commandant: m human
  conflit: m count mass
  confrontation: f
  convoi: m
  coup de feu: m
  croisade: f
  défense: f count mass
  déserteur: m human
  détente: f
  détonation: f
  duel: m
  dynamite: f mass
  embuscade: f
  envahisseur: m human
  escouade: f
  explosif: {is: m, cost: 1}
  fil barbelé: {is: m mass, head: 1 2}
  flèche: f
  flingue: m
  flotte: f
  fort: {is: m place, cost: 2}
  forteresse: f place
  fusil: m
  fusil de chasse: m
  fusillade: f
  gâchette: f
  garnison: f
  général: {is: m human, cost: 1}
  génocide: m count mass
  grade: m
  grenade: f
  guerre civile: {is: f, head: 1 2}
  guerre froide: {is: f, head: 1 2}
  guerre mondiale: {is: f, head: 1 2}
  guerrier: m human
  guerrière: f human
  infanterie: f mass
  invasion: f
  lance: {is: f, cost: 2}
  lance-pierre: {is: m, head: 2}
  lieutenant: m human
  maréchal: m human
  marine: {is: f, also: [Marine]}
  massacre: m
  médaille: f
  mercenaire: m human
  milice: f
  missile: m
  mitraillette: f
  mitrailleuse: f
  munition: f
  navire de guerre: m
  offensive: {is: f, cost: 1}
  parachute: m
  pistolet: m
  poignard: m
  poudre à canon: f mass
  radar: m
  rang: m
  recrue: f human
  reddition: f count mass
  régiment: m
  renfort: m
  résistance: f mass
  revolver: m
  sabre: m
  samouraï: m human
  sentinelle: f human
  sergent: m human
  service militaire: {is: m mass, head: 1 2}
  sous-marin: {is: m, head: 2}
  tir: m
  tireur: m human
  tireur d'élite: m human
  tireuse: f human
  torpille: f
  tranchée: f place
  trêve: f
