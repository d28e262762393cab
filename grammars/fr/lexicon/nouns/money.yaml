# French nouns: money.
format: 1

nouns:
  achat: m
  acheteur: m human
  addition: f
  amende: f
  argent: m mass
  argent liquide: {is: m mass, head: 1 2}
  assurance: f count mass
  bénéfice: m
  budget: m
  caisse: f
  carte de crédit: f
  caution: f
  centime: m unit
  charité: f count mass
  chèque: m
  client: m human
  cliente: f human
  coffre-fort: m
  commerce: m count mass
  compte: {is: m, cost: 0.5, generating cost: -0.5}
  consommation: f mass
  coût: {is: m, also: [cout]}
  crédit: m count mass
  dépense: f
  dépôt: m
  dette: f count mass
  devise: f
  distributeur: m
  dollar: m unit
  don: m
  économie: f
  emprunt: m
  épargne: f mass
  espèces: f pl
  euro: m unit
  facture: f
  faillite: f count mass
  fonds: m
  fortune: f
  frais: {is: m pl, cost: 1, generating cost: -1}
  fric: m mass sg
  garantie: f
  impôt: m
  investissement: m count mass
  liquide: m mass count
  loterie: f
  loyer: m
  luxe: m count mass
  marchandise: f
  marché: m place
  marque: f
  monnaie: f count mass
  montant: m
  offre: f
  paie: {is: f, cost: 1, also: [paye]}
  paiement: m
  pari: m
  part: f
  pauvreté: f mass
  pension: f
  perte: f
  pièce de monnaie: f
  pointe: f
  possession: f count mass
  pot-de-vin: m
  pourboire: m
  prêt: {is: m, cost: 0.5, generating cost: -0.5}
  prix: m
  produit: m
  profit: m count mass
  propriété: f count mass
  provision: f
  qualité: f count mass
  rabais: m
  récession: f
  récompense: f
  reçu: {is: m, cost: 1}
  réduction: f
  remboursement: m
  remise: f
  réserve: f
  revenu: m count mass
  richesse: f count mass
  salaire: m
  shopping: m mass
  somme: {is: f, cost: 0.5, generating cost: -0.5}
  sou: {is: m, cost: 2}
  stock: m
  tarif: m
  taux: m
  taxe: f
  thune: f mass
  trésor: m
  valeur: f count mass
  vendeur: m human
  vendeuse: f human
  vente: f
  yen: m unit
