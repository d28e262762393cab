# French nouns: crime.
format: 1

nouns:
  abus: m count mass
  accusation: f
  accusé: {is: m human, cost: 2.5, generating cost: -2.5}
  accusée: {is: f human, cost: 2.5, generating cost: -2.5}
  agent de police: m human
  agresseur: m human
  agression: f count mass
  alibi: m
  arnaque: f
  arrestation: f
  assassin: m human
  assassinat: m count mass
  assaut: m count mass
  attentat: m
  bagarre: f
  bandit: m human
  bourreau: m human
  braquage: m
  butin: m mass
  cachot: m place
  cambriolage: m count mass
  cambrioleur: m human
  cambrioleuse: f human
  captivité: f mass
  chantage: m mass
  châtiment: m count mass
  commissaire: m f human
  commissariat: m place
  compagnon de cellule: m human
  complice: m f human
  complot: m
  condamnation: f
  conspiration: f
  contravention: f
  contrebande: f mass
  contrebandier: m human
  contrebandière: f human
  corruption: f mass
  coupable: {is: m f human, cost: 1, generating cost: -1}
  couvre-feu: {is: m, head: 2}
  dealer: m human
  délinquant: m human
  délinquante: f human
  délit: m
  descente: f
  détenu: {is: m human, cost: 1}
  détenue: {is: f human, cost: 1}
  effraction: f
  empreinte: f
  empreinte digitale: {is: f, head: 1 2}
  emprisonnement: m mass
  enlèvement: m count mass
  escroc: m human
  escroquerie: f
  espionnage: m mass
  excès de vitesse: m mass
  exécution: f count mass
  fraude: f count mass
  fugitif: m human
  fugitive: f human
  gangster: m human
  gendarme: m human
  harcèlement: m h mass
  hold-up: {is: m h, like: prix}
  homicide: m count mass
  hors-la-loi: {is: m h human, like: prix}
  incendie criminel: {is: m mass, head: 1 2}
  indic: m human
  informateur: m human
  informatrice: f human
  infraction: f
  injustice: f count mass
  interdiction: f
  interrogatoire: m
  intrigue: f
  juré: {is: m human, cost: 1}
  jury: m
  législation: f mass
  légitime défense: {is: f mass, head: 1 2}
  liberté conditionnelle: {is: f mass, head: 1 2}
  lieu du crime: m place
  mafia: {is: f, also: [maffia]}
  magistrat: m human
  maître chanteur: {is: m human, head: 1 2}
  maltraitance: f count mass
  mandat: m
  médecin légiste: {is: m human, head: 1 2}
  menotte: f
  meurtrier: m human
  meurtrière: f human
  offense: f
  otage: m human
  palais de justice: m place
  patrouille: f
  peine de mort: f
  pénalité: f
  pickpocket: m human
  pirate: m human
  pirate informatique: {is: m human, head: 1 2}
  planque: f place
  poste de police: m place
  procureur: m human
  prostitution: f mass
  punition: f count mass
  raclée: f
  raid: m
  ravisseur: m human
  ravisseuse: f human
  règlement: m
  repaire: m place
  retenue: {is: f count mass, cost: 1}
  sabotage: m mass
  salle d'audience: f place
  sanction: f
  scandale: m
  scène de crime: f place
  sentence: f
  shérif: m human
  témoignage: m count mass
  témoin oculaire: {is: m human, head: 1 2}
  terrorisme: m mass
  terroriste: m f human
  torture: f count mass
  trace: f
  trafiquant: m human
  trafiquant de drogue: m human
  trahison: f count mass
  tueur: m human
  tueur en série: m human
  tueuse: f human
  vandalisme: m mass
  verdict: m
  viol: m count mass
  violation: f
  violeur: m human
  voiture de police: f
  vol à l'étalage: m mass
