# English and French nouns: finance.
format: 1

nouns:
  allowance, pocket money: argent de poche, allocation
  alms: aumône
  antique, antiquity: antiquité
  auction: [vente aux enchères, {fr: enchère, cost: {fr-en: 1}}]
  austerity: austérité
  bank account: compte bancaire, compte en banque
  bank statement: relevé de compte
  banknote: [billet de banque, {fr: billet, cost: {fr-en: 1}}]
  belongings: {fr: affaire, mainly: en-fr}
  bid: [{fr: offre, cost: {fr-en: 1}}, enchère]
  bonus: prime, bonus
  capital money: capital
  checkbook: chéquier
  commodity: [denrée, {fr: marchandise, cost: {fr-en: 2}}]
  compensation: compensation, indemnité
  cost of living: coût de la vie
  coupon, voucher: coupon
  creditor: créancier, créancière
  deficit: déficit
  dime: pièce de dix cents
  earnings: [{fr: gain, cost: {fr-en: 1}}, {fr: revenu, cost: {fr-en: 1}}]
  embargo: embargo
  estate: [{fr: domaine, cost: {fr-en: 1}}, {fr: propriété, cost: {fr-en: 2}}]
  exchange rate: taux de change
  export: exportation
  fake, forgery: faux, contrefaçon
  finance: finance
  franc: franc
  funding, financing: financement
  import: importation
  income tax: impôt sur le revenu
  inflation: inflation
  installment: versement
  interest rate: taux d'intérêt
  jackpot: gros lot
  junk: camelote, bric-à-brac
  lease: bail
  minimum wage: [salaire minimum, {fr: SMIC, mainly: fr-en}]
  monopoly: monopole
  mortgage: hypothèque, prêt immobilier
  packaging, wrapping: emballage
  peso: peso
  piggy bank: tirelire
  prosperity: prospérité
  raffle: tombola
  ransom: rançon
  real estate: immobilier
  rental: location
  revenue: [{fr: recette, cost: {fr-en: 1}}, {fr: revenu, cost: {fr-en: 2}}]
  ruble: rouble
  rupee: roupie
  shipment, cargo: cargaison, envoi
  shopping cart, cart: chariot, charrette
  shopping list: liste de courses
  sponsor: sponsor
  standard of living: niveau de vie
  subsidy, grant: subvention
  supplement: supplément
  surplus: surplus, excédent
  tariff: {fr: tarif, cost: {fr-en: 1}}
  token: jeton
  toll: péage
  transaction: transaction
  turnover: chiffre d'affaires
  valuables: objet de valeur
  vending machine: [distributeur automatique, {fr: distributeur, cost: {fr-en: 1}}]
  windfall, godsend: aubaine
  yuan: yuan

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / alms.n :number pl)"
    fr: "(x / aumône.n :number sg)"
