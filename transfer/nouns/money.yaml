# English and French nouns: money.
format: 1

nouns:
  account: compte
  amount: montant
  bill, invoice: facture, addition
  budget: budget
  buyer: acheteur
  cent: centime
  check: chèque
  coin: pièce de monnaie
  cost: coût
  credit card: carte de crédit
  customer, client: client, cliente
  debt: dette
  dollar: dollar
  economy: économie
  euro: euro
  fortune: fortune
  income: revenu
  insurance: assurance
  loan: prêt
  loss: perte
  market: marché
  money: argent
  offer: offre
  payment: paiement
  price: prix
  product: produit
  profit: bénéfice, profit
  purchase: achat
  quality: qualité
  rate: taux
  rent: loyer
  salary, wage: salaire
  sale: vente
  seller: vendeur, vendeuse
  sum: somme
  tax: impôt, taxe
  trade: commerce
  value: valeur
