# French market reports: prices, markets and those who deal in them.
format: 1

terms:
  prix: {is: m quantity binds:article, also: [cours]}
  prix au comptant: m quantity binds:article
  prix du disponible: m quantity binds:article
  prix à la ferme: m quantity binds:article
  prix à la production: m quantity binds:article
  prix de gros: m quantity binds:article
  prix de détail: m quantity binds:article
  prix à l'exportation: m quantity binds:article
  prix à terme: m quantity binds:article
  cours de clôture: m quantity binds:article
  prix demandé: {is: m quantity binds:article, head: 1 2}
  prix de vente: m quantity binds:article
  prix plancher: {is: m quantity binds:article, head: 1 2}
  prix de soutien: m quantity binds:article
  prix de base: m quantity binds:article
  prix de pool: m quantity binds:article
  prix du marché: m quantity binds:article
  fourchette de prix: f quantity binds:article
  fourchette des prix à la ferme: f quantity binds:article
  fourchette: f quantity
  point médian: {is: m quantity, head: 1 2}
  bas: m quantity within:à
  haut: m quantity within:à
  valeur: f quantity binds:article
  valeur des découpes: f quantity
  cotation: f quantity
  offre d'achat: f quantity
  offre de vente: f quantity
  arrivages: m quantity plural
  recettes: f quantity plural
  base: f quantity
  niveau de la base: m quantity
  écart: m quantity
  prime: f quantity
  escompte: m quantity
  marge: f quantity binds:article
  marge de trituration: f quantity
  coût: m quantity binds:article
  coût d'alimentation: m quantity
  coût de production: m quantity
  taux de fret: m quantity
  fret: m quantity
  seuil de rentabilité: m quantity
  profit: m quantity
  rentabilité: f quantity
  rendement financier: {is: m quantity, head: 1 2}
  revenu: m quantity
  dépense: f quantity
  paiement: m quantity
  subvention: f quantity
  prêt: m quantity
  taux de prêt: m quantity
  indice: m quantity
  contrats à terme: m quantity plural binds:sur
  contrat: m quantity
  contrat à livraison différée: m quantity
  option: f quantity
  position: f quantity
  intérêt en cours: m quantity
  négociations: f quantity plural
  transaction: f quantity
  échanges au comptant: m quantity plural
  activité: f quantity
  achats (activité): m quantity plural
  ventes (activité): f quantity plural
  enchères (activité): f quantity plural
  intérêt: m quantity binds:pour
  intérêt des acheteurs: m quantity
  concurrence: f quantity
  compétitivité: f quantity
  volatilité: f quantity
  taux de change: m quantity
  taux d'intérêt: m quantity
  inflation: f quantity
  dollar: m quantity
  huard: m quantity h
  devise: f quantity
  euro: m quantity
  rachats de positions vendeur: m plural
  prises de bénéfices: f plural
  opérations de couverture: f plural
  spéculation: f
  soutien: m
  résistance: f
  pression: f
  pression à la baisse: f
  pression à la hausse: f
  vigueur: f
  faiblesse: f
  ton: m
  tendance: f
  climat (du marché): m
  élan: m
  incertitude: f
  inquiétude: f
  risque: m binds:bare
  optimisme: m
  facteurs fondamentaux: m plural
  droit de douane: m
  droit: m
  contingent: m
  contingent tarifaire: {is: m, head: 1 2}
  taxe à l'exportation: f
  taxe: f
  interdiction: f binds:sur
  restriction: f binds:bare
  embargo: m
  sanction: f
  accord commercial: {is: m, head: 1 2}
  accord: m
  différend commercial: {is: m, head: 1 2}
  politique: f
  programme: m binds:bare
  règlement: m
  obligation: f
  appel d'offres: m
  accès aux marchés: m
  gestion de l'offre: f
  assurance récolte: {is: f, head: 1}
  aide alimentaire: {is: f, head: 1 2}
  grève: f
  fermeture: f
  réouverture: f
  perturbation: f
  retard: m
  arriéré: m
  transport: m
  logistique: f singular
  mouvement: m
  rapport: m
  enquête: f
  recensement: m
  sommaire: m
  mise à jour: f
  annonce: f
  renseignements: m plural
  nouvelles: f plural
  indication: f
  hypothèse: f
  résultat: m
  effet: m
  incidence: f
  facteur: m
  raison: f
  possibilité: f binds:bare
  absence: f binds:bare
  structure: f
  situation: f
  économie: f
  catégorie: f
  classe: f
  type: m binds:bare
  classement: m
  besoin: m
  exigence: f
  incitatif: m
  congé: m
  avancement: m singular
  acheteur: m party
  vendeur: m party
  producteur: m party
  cultivateur: m party
  agriculteur: m party
  éleveur: m party
  engraisseur: m party
  semi-finisseur: m party
  abattoir (entreprise): m party
  transformateur: m party
  triturateur: m party
  meunier: m party
  malteur: m party
  raffineur: m party
  exportateur: m party
  importateur: m party
  fournisseur: m party
  concurrent: m party
  client: m party
  consommateur: m party
  utilisateur: m party
  négociant: m party
  marchand: m party
  courtier: m party
  acheteur à commission: m party
  spéculateur: m party
  investisseur: m party
  fonds: m party
  analyste: m party
  détaillant: m party
  grossiste: m party
  expéditeur: m party
  gouvernement: m party
  ministère: m party
  organisme: m party
  entreprise: f party
  office de commercialisation: m party
  coopérative: f party
  chemin de fer: m party
  source: f party
  marché: m area within:sur binds:article
  marché au comptant: m area within:sur binds:article
  marché à terme: m area within:sur binds:article
  encan: m area within:à
  bourse: f area within:à
  silo: m area
  terminal: m area
  port: m area
  usine: f area
  moulin: m area
  ferme: f area
  exploitation: f area
  champ: m area
  frontière: f area within:à
  pays: m area
  région: f area
  zone: f area
  province: f area
  État: m area
  destination: f area
  origine: f area
  secteur: m area binds:article
  industrie: f area binds:article
  complexe: m area binds:article
  côté de l'offre: m area within:de
  côté de l'utilisation: m area within:de
  côté de la demande: m area within:de
  monde: m area
  partie: f area
  rubrique: f area
