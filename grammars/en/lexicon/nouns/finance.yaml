# English nouns: finance.
format: 1

nouns:
  allowance:
  alms: pl
  antique: {cost: 1}
  auction:
  austerity: mass
  bank account:
  bank statement:
  banknote:
  belongings: pl
  bid: {cost: 1}
  bonus:
  buck: unit
  capital (money): {is: mass, cost: 1}
  cargo:
  cart:
  checkbook:
  commerce: mass
  commodity:
  compensation: count mass
  cost of living: mass
  coupon:
  creditor: human
  deficit:
  dime:
  earnings: pl
  embargo:
  estate:
  exchange rate:
  export: {cost: 1}
  fake: {cost: 1}
  finance: count mass
  financing: {is: mass, cost: 1}
  forgery:
  franc: unit
  funding: {is: mass, cost: 1}
  godsend:
  grant: {cost: 1}
  import: {cost: 1}
  income tax: count mass
  inflation: mass
  installment: {also: [instalment]}
  interest rate:
  jackpot:
  junk: mass
  lease:
  living: {cost: 2}
  minimum wage:
  monopoly:
  mortgage:
  ownership: mass
  packaging: count mass
  paycheck:
  peso: unit
  piggy bank:
  pocket money: mass
  prosperity: mass
  raffle:
  ransom:
  real estate: mass
  rental:
  revenue: count mass
  riches: pl
  ruble: {is: unit, also: [rouble]}
  rupee: unit
  shipment:
  shopping cart:
  shopping list:
  souvenir:
  sponsor: human
  standard of living:
  stock exchange:
  stock market:
  subsidy:
  supplement:
  surplus:
  tariff:
  token:
  toll:
  transaction:
  turnover:
  valuables: pl
  vending machine:
  voucher:
  windfall:
  wrapping: {is: count mass, cost: 1}
  yuan: unit
