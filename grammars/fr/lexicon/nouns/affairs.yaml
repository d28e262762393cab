# French nouns: affairs.
format: 1

nouns:
  affaire judiciaire: {is: f, head: 1 2}
  affaires étrangères: f pl
  alcool au volant: m mass
  amende pour excès de vitesse: f
  ancien détenu: {is: m human, head: 1 2}
  aristocratie: f
  arme de poing: f
  arme du crime: f
  arme nucléaire: {is: f, head: 1 2}
  atrocité: f
  blessure par balle: f
  boycott: m
  braconnage: m mass
  caméra de sécurité: f
  caméra de surveillance: f
  casier judiciaire: {is: m, head: 1 2}
  chauffard: m human
  chef d'État: m human
  concession: f
  conduite en état d'ivresse: f mass
  couloir de la mort: m
  criminalité: f mass
  déploiement: m
  déposition: f
  droit de vote: m
  équipe de recherche: f
  équipe de secours: f
  fausse alerte: {is: f, head: 1 2}
  forces armées: f pl
  grief: m
  harcèlement sexuel: {is: m mass, head: 1 2}
  industrialisation: f mass
  kidnappeur: m human
  légalisation: f
  liberté d'expression: f mass
  maltraitance animale: {is: f mass, head: 1 2}
  maltraitance des enfants: f mass
  mandat d'arrêt: m
  mandat de perquisition: m
  négociations de paix: f pl
  opposant: {is: m human, cost: 1}
  parjure: m mass
  parti politique: {is: m, head: 1 2}
  peine à perpétuité: f
  peine capitale: {is: f mass, head: 1 2}
  peine de prison: f
  persécution: f
  pillard: m human
  politique étrangère: {is: f, head: 1 2}
  pompiers: m pl
  pourparlers: m pl
  pourparlers de paix: m pl
  problème de société: m
  proclamation: f
  projet de loi: m
  protestataire: m f human
  provocation: f
  réconciliation: f
  réglementation: f
  répression: f
  rivalité: f
  service de renseignement: m
  services secrets: m pl
  surpopulation: f mass
  taux de criminalité: m
  taux de natalité: m
