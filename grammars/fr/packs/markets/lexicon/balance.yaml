# French market reports: supply, use and forecasts.
format: 1

terms:
  production: f quantity
  offre: f quantity singular
  disponibilités: f quantity plural
  demande: f quantity singular
  stocks: m quantity plural
  stocks de clôture: m quantity plural
  stocks d'ouverture: m quantity plural
  stocks de fin de campagne: m quantity plural
  stocks de début de campagne: m quantity plural
  report: m quantity
  report initial: {is: m quantity, head: 1 2}
  inventaire: m quantity
  réserve: f quantity
  ratio stocks-utilisation: {is: m quantity, head: 1}
  utilisation: f quantity
  utilisation alimentaire: {is: f quantity, head: 1 2}
  utilisation fourragère: {is: f quantity binds:article, head: 1 2}
  utilisation intérieure: {is: f quantity binds:article, head: 1 2}
  utilisation intérieure et résiduelle: {is: f quantity binds:article, head: 1 2}
  utilisation comme semence: f quantity
  utilisation fourragère et résiduelle: {is: f quantity, head: 1 2}
  solde résiduel: {is: m quantity, head: 1 2}
  utilisation à des fins alimentaires et industrielles et comme semence: f quantity
  consommation intérieure des filatures: {is: f quantity, head: 1 2}
  consommation des filatures: f quantity
  écoulement: m quantity
  consommation: f quantity
  trituration: f quantity
  mouture: f quantity
  transformation: f quantity
  taux d'extraction: m quantity
  exportation: f quantity
  importation: f quantity
  réexportation: f quantity
  expédition: f quantity
  livraison: f quantity
  vente: f quantity
  achat: m quantity
  vente à l'exportation: f quantity
  demande à l'exportation: f quantity singular
  demande d'importation: f quantity singular
  possibilité d'exportation: f quantity
  engagement à l'exportation: m quantity
  marché d'exportation: m quantity
  inspection à l'exportation: f quantity
  demande fourragère: f quantity singular
  demande des consommateurs: f quantity singular
  échanges: m quantity plural
  données sur le commerce: f quantity plural
  balance commerciale: {is: f quantity, head: 1 2}
  excédent: m quantity
  déficit: m quantity
  pénurie: f quantity
  manque: m quantity
  surabondance: f quantity
  disponibilité: f quantity
  bilan: m quantity
  bilan prévisionnel: {is: m quantity, head: 1 2}
  bilan offre-utilisation: {is: m quantity, head: 1}
  récolte: f quantity
  moisson: f quantity
  récolte exceptionnelle: {is: f quantity, head: 1 2}
  rendement: m quantity
  rendement tendanciel: {is: m quantity, head: 1 2}
  superficie: f quantity
  superficie récoltée: {is: f quantity, head: 1 2}
  superficie ensemencée: {is: f quantity, head: 1 2}
  superficies: f quantity plural
  ensemencement: m quantity
  semis: m quantity plural
  intentions d'ensemencement: f quantity plural
  abandon: m quantity
  jachère: f quantity
  volume: m quantity
  quantité: f quantity
  montant (somme): m quantity
  nombre: m quantity binds:bare
  effectifs: m quantity plural
  total: m quantity
  part: f quantity
  part de marché: f quantity
  niveau: m quantity
  rythme: m quantity
  taux: m quantity binds:bare
  ratio: m quantity
  pourcentage: m quantity
  proportion: f quantity
  moyenne: f quantity
  record: m quantity
  sommet historique: {is: m quantity, head: 1 2}
  creux historique: {is: m quantity, head: 1 2}
  sommet: m quantity
  creux: m quantity
  pic: m quantity
  capacité: f quantity binds:bare
  prévision: f quantity
  projection: f quantity
  estimation: f quantity
  perspectives: f quantity plural binds:article
  perspectives (d'avenir): f quantity plural binds:bare
  attente: f quantity
  potentiel: m quantity binds:bare
  potentiel de rendement: m quantity
  cible: f quantity
  chiffre: m quantity
  données: f quantity plural
  statistiques: f quantity plural
  taille: f quantity
  qualité: f quantity
  teneur: f quantity
  teneur en protéines: f quantity
  teneur en huile: f quantity
  teneur en eau: f quantity
  poids spécifique: {is: m quantity, head: 1 2}
  perte: f quantity
  déchets: m quantity plural
  impuretés: f quantity plural
  entreposage: m quantity
  entreposage frigorifique: {is: m quantity, head: 1 2}
  productivité: f quantity
  efficacité: f quantity
  reste: m quantity
  majorité: f quantity
  portion: f quantity
  augmentation: f movement binds:article
  hausse: f movement binds:article
  baisse: f movement binds:article
  diminution: f movement binds:article
  réduction: f movement binds:article
  recul: m movement binds:article
  chute: f movement binds:article
  gain: m movement binds:article
  croissance: f movement binds:article
  expansion: f movement binds:article
  contraction: f movement binds:article
  rebond: m movement binds:article
  reprise: f movement binds:article
  remontée: f movement binds:article
  bond: m movement binds:article
  flambée: f movement binds:article
  effondrement: m movement binds:article
  repli: m movement binds:article
  ralentissement: m movement binds:article
  amélioration: f movement binds:article
  détérioration: f movement binds:article
  changement: m movement binds:article
  révision: f movement binds:article
  ajustement: m movement binds:article
  déplacement: m movement binds:article
  fluctuation: f movement binds:article
  progression: f movement binds:article
  correction: f movement binds:article
  prélèvement: m movement binds:article
  accumulation: f movement binds:article
  resserrement: m movement binds:article
  différence: f movement binds:article
  redressement: m movement binds:article
  fléchissement: m movement binds:article
  analyse: f quantity binds:article
  série: f quantity binds:bare
  tableau: m quantity
  page: f quantity within:à
  note: f quantity
  base de données: f quantity
  rythme des exportations: m quantity
  volume des importations: m quantity
  volume des exportations: m quantity
  performance: f quantity
  intention: f quantity binds:bare
  engagement: m quantity
  attribution: f quantity
  admission: f quantity
  publication: f quantity
  arrivée: f quantity
  inspection: f quantity
  flux: m quantity
  manutention: f quantity
  commercialisation: f quantity
  établissement des prix: m quantity
  déclaration: f quantity
  approvisionnement: m quantity
  stock de réserve: m quantity
  mélange: m quantity
  débit: m quantity
  rapport trimestriel sur les porcs: {is: m, head: 1 2}
  rapport sur les bovins en engraissement: m
  rapport sur les stocks de céréales: m
  rapport sur les superficies: m
  rapport sur la production végétale: m
  rapport sur les intentions d'ensemencement: m
  rapport sur la production laitière: m
  rapport sur les bovins: m
