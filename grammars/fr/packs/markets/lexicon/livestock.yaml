# French market reports: cattle, hogs, sheep and poultry.
format: 1

terms:
  bovins: m goods plural
  bétail: m goods mass
  animal: m goods
  bovins d'engraissement: m goods plural
  bovins finis: m goods plural
  bovins d'abattage: m goods plural
  bovins vivants: m goods plural
  bovins de boucherie: m goods plural
  bovins laitiers: m goods plural
  bovins en engraissement: m goods plural
  bovins de remplacement: m goods plural
  bovins de pâturage: m goods plural
  bovins non engraissés: m goods plural
  bovin de long engraissement: m goods
  bouvillon: m goods
  bouvillon d'engraissement: m goods
  bouvillon fini: {is: m goods, head: 1 2}
  bouvillon d'abattage: m goods
  génisse: {is: f goods, also: [taure]}
  génisse d'engraissement: f goods
  génisse d'abattage: f goods
  génisse de remplacement: f goods
  taure gestante: {is: f goods, head: 1 2}
  vache: f goods
  vache de boucherie: f goods
  vache laitière: {is: f goods, head: 1 2}
  vache de réforme: f goods
  vache d'abattage: f goods
  vache gestante: {is: f goods, head: 1 2}
  couple vache-veau: {is: m goods, head: 1}
  taureau: m goods
  taureau d'abattage: m goods
  veau: m goods
  veau d'embouche: m goods
  veau mâle: {is: m goods, head: 1 2}
  veau femelle: {is: m goods, head: 1 2}
  veau de boucherie naissant: m goods
  veau de grain: m goods
  veau de lait: m goods
  bovin d'un an: m goods
  bouvillon d'un an: m goods
  génisse d'un an: f goods
  porc: m goods
  porc d'abattage: m goods
  porc maigre: {is: m goods, head: 1 2}
  porc d'engraissement: m goods
  porcelet sevré: {is: m goods, head: 1 2}
  porcelet: m goods
  truie: f goods
  truie de réforme: f goods
  cochette: f goods
  castrat: m goods
  verrat: m goods
  ovins: m goods plural
  agneau: m goods
  agneau d'engraissement: m goods
  brebis: f goods
  bélier: m goods
  chèvre: f goods
  bison: m goods
  volaille: f goods mass
  poulet à griller: m goods
  poulet: m goods
  dindon: m goods
  poule: f goods
  pondeuse: f goods
  poulette: f goods
  poussin: m goods
  dindonneau: m goods
  animaux reproducteurs: m goods plural
  carcasse: f goods
  chargement: m goods
  lot: m goods
  race: f goods
  cheptel: m quantity
  cheptel reproducteur: {is: m quantity, head: 1 2}
  troupeau: m quantity
  portée: f quantity
  production de veaux: f quantity singular
  production de porcelets: f quantity singular
  abattages: m quantity plural
  mise en parc: f quantity
  placement en parc d'engraissement: m quantity
  mises en marché: f quantity plural
  mise bas: {is: f quantity, head: 1}
  intentions de mise bas: f quantity plural
  vêlage: m quantity
  sevrage: m quantity
  réforme: f quantity
  rétention: f quantity
  liquidation: f quantity
  reconstitution du cheptel: f quantity
  poids: m quantity
  poids de carcasse: m quantity
  poids vif: {is: m quantity, head: 1 2}
  poids habillé: {is: m quantity, head: 1 2}
  poids d'abattage: m quantity
  rendement en carcasse: m quantity
  catégorie de poids: f quantity
  gain quotidien: {is: m quantity, head: 1 2}
  coût du gain: m quantity singular
  conversion alimentaire: {is: f quantity, head: 1 2}
  mortalité: f quantity singular
  éclosion: f quantity
  taux d'éclosion: m quantity
  œufs mis en incubation: m quantity plural
  taux de ponte: m quantity
  production par vache: f quantity singular
  nombre de vaches: m quantity singular
  persillage: m quantity
  liste d'offre: f quantity
  prix du porc: m quantity
  arrivage: m quantity
  parc d'engraissement: m area
  pâturage: m area
  marché du porc: m area within:sur
  abattoir: m area
  couvoir: m area
  parc à bestiaux: m area
  étable: f area
  ranch: m area
  abattages de bovins finis: m quantity plural
  abattages de bovins non engraissés: m quantity plural
  troupeau de pondeuses: m quantity
  cheptel de vaches: m quantity
  porcelets par portée: m quantity plural
  truies mettant bas: f quantity plural
  prix des bovins: m quantity
