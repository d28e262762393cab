# English and French nouns: money.
format: 1

nouns:
  account: compte
  amount: [{fr: quantité, cost: {fr-en: 1}}, {fr: somme, cost: {fr-en: 1}}, montant]
  ATM: [distributeur, {fr: distributeur de billets, mainly: fr-en}]
  bankruptcy: faillite
  bargain:
    - {fr: affaire, cost: {fr-en: 7}}
    - {fr: marché, cost: {fr-en: 3}}
    - {fr: accord, cost: {fr-en: 4}}
  bet: pari
  bill: [facture, addition, {fr: note, cost: {fr-en: 2}}]
  brand: marque
  bribe: pot-de-vin
  budget: budget
  buyer: acheteur, acheteuse
  cash: [liquide, argent liquide, {fr: espèces, mainly: fr-en}]
  cash register: [{fr: caisse, cost: {fr-en: 2}}, {fr: caisse enregistreuse, mainly: fr-en}]
  cent: centime
  charity:
    - charité
    - {fr: œuvre de charité, mainly: fr-en}
    - {fr: œuvre caritative, mainly: fr-en}
    - {fr: association caritative, mainly: fr-en}
  check:
    - chèque
    - {fr: addition, cost: {fr-en: 2}}
    - {fr: contrôle, cost: {fr-en: 1}}
    - {fr: vérification, cost: {fr-en: 1}}
  checkout: {fr: caisse, cost: {fr-en: 3}}
  coin:
    - {fr: pièce, cost: {fr-en: 1}}
    - pièce de monnaie
    - fr: pièce
      if_fr: "(x :ARG1-of (p / de.prep|en.prep :ARG2 (y / or.n|argent.n|euro.n|centime.n)))"
      mainly: fr-en
      cost: -1
  consumption: consommation
  cost: [coût, {fr: prix, cost: {fr-en: 3}}]
  credit: crédit
  credit card:
    - carte de crédit
    - {fr: carte bancaire, mainly: fr-en}
    - {fr: carte bleue, mainly: fr-en}
  currency: [{fr: monnaie, cost: {fr-en: 1}}, {fr: devise, cost: {fr-en: 1}}]
  customer, client: client, cliente
  deal:
    - {fr: accord, cost: {fr-en: 2}}
    - {fr: marché, cost: {fr-en: 2}}
    - {fr: affaire, cost: {fr-en: 2}}
  debt: dette
  deposit: [dépôt, {fr: caution, cost: {fr-en: 1}}, {fr: gisement, mainly: fr-en}]
  discount: réduction, remise, rabais
  dollar, buck: dollar
  donation: {fr: don, cost: {fr-en: 1}}
  economy: économie
  euro: euro
  expense: [dépense, {fr: frais, cost: {fr-en: 1}}]
  fare: [tarif, {fr: prix, cost: {fr-en: 4}}]
  fee: [frais, {fr: tarif, cost: {fr-en: 3}}, {fr: honoraires, mainly: fr-en}]
  fine: amende
  fortune: [fortune, {fr: chance, cost: {fr-en: 2}}]
  fund: fonds
  goods, merchandise: marchandise
  guarantee: garantie
  income: revenu
  insurance: assurance
  investment: investissement
  invoice: [{fr: facture, cost: {fr-en: 1}}, {fr: addition, cost: {fr-en: 1}}]
  loan: prêt, emprunt
  loss: perte
  lottery: [loterie, {fr: loto, mainly: fr-en}]
  luxury: luxe
  mark: [{fr: marque, cost: {fr-en: 1}}, {fr: note, cost: {fr-en: 3}}]
  market, marketplace: marché
  money: [argent, fric, thune, {fr: pognon, mainly: fr-en}]
  offer: [offre, {fr: proposition, cost: {fr-en: 2}}]
  pay: [paie, {fr: salaire, cost: {fr-en: 2}}, {fr: rémunération, mainly: fr-en}]
  paycheck: [{fr: paie, cost: {fr-en: 1}}, {fr: salaire, cost: {fr-en: 3}}]
  payment: paiement
  penny: [sou, {fr: centime, cost: {fr-en: 1}}]
  pension: [pension, {fr: retraite, cost: {fr-en: 2}}]
  possession: possession
  poverty: pauvreté
  price: prix
  product: produit
  profit: bénéfice, profit
  property, ownership: propriété
  purchase: achat
  quality: qualité
  rate: [taux, {fr: tarif, cost: {fr-en: 2}}, {fr: rythme, cost: {fr-en: 3}}]
  receipt: reçu
  recession: récession
  refund: remboursement
  rent: loyer
  reward: récompense
  safe: coffre-fort
  salary, wage: salaire
  sale: vente
  savings: [{fr: économie, cost: {fr-en: 1}}, épargne]
  seller: [{fr: vendeur, cost: {fr-en: 1}}, vendeuse]
  share: [part, {fr: action, cost: {fr-en: 2}}]
  shopping:
    - {fr: course, cost: {fr-en: 1}}
    - shopping
    - {fr: achat, cost: {fr-en: 1}}
    - {fr: emplettes, mainly: fr-en}
  stock: [{fr: action, cost: {fr-en: 1}}, stock]
  sum: somme
  supply:
    - provision
    - réserve
    - {fr: offre, cost: {fr-en: 2}}
    - {fr: approvisionnement, mainly: fr-en}
    - {fr: fourniture, mainly: fr-en}
  tax: impôt, taxe
  tip: [pourboire, {fr: conseil, cost: {fr-en: 4}}, {fr: bout, cost: {fr-en: 3}}, pointe]
  trade, commerce: commerce
  treasure: trésor
  value: valeur
  warranty: {fr: garantie, cost: {fr-en: 1}}
  wealth, riches: richesse
  yen: yen

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / cash.n :number sg)"
    fr: "(x / espèces.n :number pl)"
    mainly: fr-en
  - en: "(x / cash.n :number sg :det mass)"
    fr: "(x / espèces.n :number pl :det indef)"
    mainly: fr-en
  - en: "(x / expense.n :number sg)"
    fr: "(x / frais.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / fee.n :number sg)"
    fr: "(x / frais.n :number pl)"
  - en: "(x / merchandise.n :number sg)"
    fr: "(x / marchandise.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / merchandise.n :number sg :det mass)"
    fr: "(x / marchandise.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / savings.n :number pl)"
    fr: "(x / épargne.n :number sg)"
    cost: {en-fr: 1}
  - en: "(x / shopping.n :number sg)"
    fr: "(x / course.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / shopping.n :number sg :det mass)"
    fr: "(x / course.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / shopping.n :number sg)"
    fr: "(x / achat.n :number pl)"
    cost: {en-fr: 2, fr-en: 1}
  - en: "(x / shopping.n :number sg :det mass)"
    fr: "(x / achat.n :number pl :det indef)"
    cost: {en-fr: 2, fr-en: 1}
