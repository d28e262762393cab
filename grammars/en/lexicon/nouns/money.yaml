# English nouns: money.
format: 1

nouns:
  account:
  amount:
  bill:
  budget:
  buyer: human
  cent: unit
  check: {also: [cheque]}
  client: human
  coin:
  cost:
  credit card:
  customer: human
  debt: count mass
  dollar: unit
  economy:
  euro: unit
  fortune:
  income: count mass
  insurance: mass
  invoice:
  loan:
  loss:
  market: place
  money: mass
  offer:
  payment:
  price:
  product:
  profit:
  purchase:
  quality: count mass
  rate:
  rent: count mass
  salary:
  sale:
  seller: human
  sum:
  tax:
  trade: mass
  value: count mass
  wage:
