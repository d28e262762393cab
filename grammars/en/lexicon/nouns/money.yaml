# English nouns: money.
format: 1

nouns:
  account:
  amount:
  ATM:
  bankruptcy: count mass
  bargain:
  bet: {cost: 0.5, generating cost: -0.5}
  bill:
  brand:
  bribe:
  budget:
  buyer: human
  cash: mass sg
  cash register:
  cent: unit
  charity: count mass
  check: {also: [cheque]}
  checkout:
  client: human
  coin:
  consumption: mass
  cost:
  credit: count mass
  credit card:
  currency:
  customer: human
  deal:
  debt: count mass
  deposit:
  discount:
  dollar: unit
  donation:
  economy:
  euro: unit
  expense:
  fare:
  fee:
  fine: {cost: 2}
  fortune:
  fund:
  goods: pl
  guarantee:
  income: count mass
  insurance: mass
  investment: count mass
  invoice:
  loan:
  loss: count mass
  lottery:
  luxury: count mass
  mark:
  market: place
  merchandise: mass sg
  money: mass sg
  offer:
  pay: {is: mass, cost: 1}
  payment: count mass
  penny:
  pension:
  possession: count mass
  poverty: mass
  price:
  product:
  profit: count mass
  property: count mass
  purchase:
  quality: count mass
  rate:
  receipt:
  recession:
  refund:
  rent: count mass
  reward:
  safe: {cost: 0.7}
  salary:
  sale:
  savings: pl
  seller: human
  share: {cost: 0.5, generating cost: -0.5}
  shopping: mass sg
  stock:
  sum:
  supply:
  tax: count mass
  tip:
  trade: mass count
  treasure:
  value: count mass
  wage:
  warranty:
  wealth: count mass
  yen: unit
