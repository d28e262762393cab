# French nouns: house.
format: 1

nouns:
  abat-jour: {is: m, like: prix}
  alarme: f
  ampoule: f
  appart: m
  armoire: f
  arrière-cour: {is: f place, head: 2}
  aspirateur: m
  baignoire: f
  balai: m
  balcon: m place
  balustrade: f
  berceau: m
  bocal: m
  boîte aux lettres: f
  boîte de conserve: f
  boulon: m
  brosse à cheveux: f
  brosse à dents: f
  cadenas: m
  cage d'escalier: f place
  canette: f
  carreau: m
  cave: f place
  cendrier: m
  chambre d'amis: f place
  chandelier: m
  chandelle: f
  charnière: f
  chaudière: f
  chauffage: m
  cheminée: f
  chevet: m
  chiffon: m
  cierge: m
  cintre: m
  climatisation: f mass
  climatiseur: m
  cloison: f
  commode: {is: f, cost: 1}
  congélateur: m
  corbeille: f
  corde à linge: f
  cosmétique: m
  couchette: f
  couette: f
  coupe-ongles: {is: m, like: prix}
  coussin: m
  couvercle: m
  crème solaire: {is: f mass, head: 1 2}
  cuisinière (appareil): f
  débarras: m place
  dentifrice: m mass
  déodorant: m count mass
  détecteur de fumée: m
  détergent: m count mass
  détritus: m mass sg
  dôme: m
  eau de Javel: f mass
  éponge: f
  évier: m
  extincteur: m
  façade: f
  fauteuil à bascule: m
  fer à repasser: m
  fil dentaire: {is: m mass, head: 1 2}
  futon: m
  hangar: m h place
  interrupteur: m
  isolation: f mass
  lanterne: f
  lavabo: m
  lave-linge: {is: m, like: prix}
  lave-vaisselle: {is: m, like: prix}
  lessive: f mass count
  linge: m count mass
  literie: f mass
  lustre: m
  machine à laver: f
  matelas: m
  ménage: m count mass
  micro-ondes: {is: m, like: prix}
  mobilier: m mass
  moquette: f
  mouchoir en papier: {is: m, also: [kleenex]}
  mousse à raser: f mass
  ombrelle: f
  ordure: f
  paillasson: m
  papier peint: {is: m mass, head: 1 2}
  papier toilette: m mass
  parasol: m
  pas de la porte: m place
  peigne: m
  pendule: f
  pilier: m
  pince à épiler: f
  plateau: m
  plomberie: f mass
  poêle: f
  poêle (chauffage): {is: m, cost: 1}
  poignée: f
  porche: m place
  porte d'entrée: f
  porte de derrière: f
  porte-clés: {is: m, like: prix}
  pot: m
  poubelle: f
  radiateur: m
  rasoir: m
  rebord: m
  repassage: m mass
  réveil: m
  rez-de-chaussée: {is: m place, like: prix}
  robinet: m
  salle à manger: {is: f place, also: [salle-à-manger]}
  sèche-cheveux: {is: m, like: prix}
  sèche-linge: {is: m, like: prix}
  serpillière: {is: f, also: [serpillère]}
  seuil: m place
  shampooing: {is: m count mass, also: [shampoing]}
  sofa: m
  sonnette: f
  store: m
  support: m
  table basse: {is: f, head: 1 2}
  table de chevet: f
  tabouret: m
  taie d'oreiller: f
  télécommande: f
  terrasse: f place
  trappe: f
  trou de la serrure: m
  tuile: f
  véranda: f place
  vernis à ongles: m mass
  verrou: m
  vitre: f
  volet: m
  voûte: f
