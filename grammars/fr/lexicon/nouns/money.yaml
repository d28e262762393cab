# French nouns: money.
format: 1

nouns:
  achat: m
  acheteur: m human
  addition: f
  argent: m mass
  assurance: f count mass
  bénéfice: m
  budget: m
  carte de crédit: f
  centime: m unit
  chèque: m
  client: m human
  cliente: f human
  commerce: m mass
  compte: m
  coût: m
  dette: f count mass
  dollar: m unit
  économie: f
  euro: m unit
  facture: f
  fortune: f
  impôt: m
  loyer: m
  marché: m place
  montant: m
  offre: f
  paiement: m
  perte: f
  pièce de monnaie: f
  prêt: m
  prix: m
  produit: m
  profit: m
  qualité: f count mass
  revenu: m count mass
  salaire: m
  somme: f
  taux: m
  taxe: f
  valeur: f count mass
  vendeur: m human
  vendeuse: f human
  vente: f
