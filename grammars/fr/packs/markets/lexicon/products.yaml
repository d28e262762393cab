# French market reports: meat, dairy products and other commodities.
format: 1

terms:
  viande: f goods mass
  viande rouge: {is: f goods mass, head: 1 2}
  bœuf: m goods mass
  viande de porc: f goods mass
  viande de veau: f goods mass
  viande de mouton: f goods mass
  viande de poulet: f goods mass
  bœuf en caisse: m goods mass
  bœuf haché: {is: m goods mass, head: 1 2}
  parures: f goods plural
  abats: m goods plural
  coupe: f goods
  longe: f goods
  jambon: m goods
  flanc de porc: m goods
  côte: f goods
  bloc d'épaule: m goods mass
  pointe de poitrine: f goods mass
  bacon: m goods mass
  peau: f goods
  suif: m goods mass
  saindoux: m goods mass
  laine: f goods mass
  œuf: m goods
  œuf de consommation: m goods
  œuf d'incubation: m goods
  lait: m goods mass
  lait de consommation: m goods mass
  lait toutes catégories: {is: m goods mass, head: 1 2 3}
  lait de classe III: m goods mass
  lait de classe IV: m goods mass
  produit laitier: {is: m goods, head: 1 2}
  produits laitiers: m goods plural
  beurre: m goods mass
  fromage: m goods mass
  cheddar: m goods mass
  crème: f goods mass
  lactosérum: m goods mass
  lactosérum en poudre: m goods mass
  lactose: m goods mass
  lait écrémé en poudre: {is: m goods mass, head: 1 2}
  poudre de lait écrémé: f goods mass
  matière grasse du lait: {is: f goods mass, head: 1 2}
  solides non gras: m goods plural
  yogourt: m goods mass
  coton: m goods mass
  coton upland: {is: m goods mass, head: 1 2}
  textile: m goods
  fil: m goods mass
  sucre: m goods mass
  sucre brut: {is: m goods mass, head: 1 2}
  sucre raffiné: {is: m goods mass, head: 1 2}
  sucre de betterave: m goods mass
  sucre de canne: m goods mass
  betterave à sucre: f goods
  canne à sucre: f goods mass
  mélasse: f goods mass
  saccharose: m goods mass
  sirop: m goods mass
  sirop d'érable: m goods mass
  miel: m goods mass
  café: m goods mass
  cacao: m goods mass
  tabac: m goods mass
  pomme de terre: f goods
  fruits: m goods plural
  légume: m goods
  pomme: f goods
  bleuet: m goods
  canneberge: f goods
  jus d'orange: m goods mass
  pétrole brut: {is: m goods mass, head: 1 2}
  gaz naturel: {is: m goods mass, head: 1 2}
  carburant: m goods mass
  essence: f goods mass
  diesel: m goods mass
  énergie: f goods mass
  engrais: m goods mass
  azote: m goods mass
  potasse: f goods mass
  phosphate: m goods mass
  urée: f goods mass
  pesticide: m goods
  bois d'œuvre: m goods mass
  or: m goods mass
  cuivre: m goods mass
  métal: m goods
  produit de base: m goods
  produit: m goods
  sous-produit: m goods
  intrant: m goods
  matière première: {is: f goods, head: 1 2}
  aliments: m goods plural
  variété: f goods
  cargaison: f goods
