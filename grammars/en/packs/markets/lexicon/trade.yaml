# English market reports: prices, markets and those who deal in them.
format: 1

terms:
  price: quantity governs:for
  cash price: quantity governs:for
  spot price: quantity
  farm price: {is: quantity governs:for, also: [farm-gate price, farmgate price]}
  producer price: quantity
  wholesale price: quantity
  retail price: quantity
  export price: quantity
  futures price: quantity
  closing price: {is: quantity, also: [settlement price]}
  asking price: quantity
  selling price: quantity
  floor price: quantity
  support price: quantity
  base price: quantity
  pool price: quantity
  market price: quantity
  price range: quantity
  farm price range: quantity
  range: quantity
  midpoint: quantity
  low end: {is: quantity within:at, also: [lower end, bottom end]}
  high end: {is: quantity within:at, also: [upper end, top end]}
  value: quantity
  cutout: {is: quantity, also: [cut-out, cutout value]}
  quote: {is: quantity, also: [quotation]}
  bid: quantity
  offer: quantity
  offering: quantity bulk
  receipts: quantity plural
  basis: quantity mass unique
  basis level: quantity
  spread: quantity
  premium: quantity
  discount: quantity
  margin: quantity
  crush margin: quantity
  cost: quantity
  feed cost: quantity
  production cost: quantity
  freight rate: quantity
  freight: quantity mass
  break-even: {is: quantity, also: [breakeven]}
  profit: quantity
  profitability: quantity mass
  return: quantity
  income: {is: quantity mass count, also: [revenue]}
  expense: quantity
  payment: quantity
  subsidy: quantity
  loan: quantity
  loan rate: quantity
  index: quantity unique
  futures: {is: quantity plural, also: [futures contracts]}
  contract: quantity
  forward contract: quantity
  option: quantity
  position: quantity
  open interest: quantity mass
  trading: quantity mass singular
  transaction: {is: quantity, also: [deal]}
  cash trade: quantity mass singular
  activity: quantity mass
  buying: quantity mass singular
  selling: quantity mass singular
  bidding: quantity mass singular
  interest: quantity mass written:in
  buying interest: {is: quantity mass, also: [buyer interest]}
  competition: quantity mass
  competitiveness: quantity mass
  volatility: quantity mass
  exchange rate: quantity
  interest rate: quantity
  inflation: quantity mass
  dollar: quantity unique
  loonie: quantity unique
  currency: quantity
  euro: quantity unique
  short covering: {is: mass singular, also: [short-covering]}
  profit-taking: {is: mass singular, also: [profit taking]}
  hedging: mass singular
  speculation: mass
  support: mass
  resistance: mass
  pressure: mass
  downward pressure: mass
  upward pressure: mass
  strength: mass written:in
  weakness: mass written:in
  tone: {is: unique, also: [undertone]}
  trend:
  sentiment: mass
  momentum: mass
  uncertainty: mass
  concern: {also: [worry]}
  risk:
  optimism: mass
  fundamentals: plural
  tariff:
  duty:
  quota:
  tariff-rate quota: {also: [tariff rate quota]}
  export tax:
  tax:
  ban: written:on
  restriction:
  embargo:
  sanction:
  trade agreement:
  agreement:
  trade dispute:
  policy:
  program:
  regulation:
  mandate:
  tender:
  market access: mass
  supply management: mass
  crop insurance: mass
  food aid: mass
  strike:
  closure: {also: [shutdown]}
  reopening:
  disruption:
  delay:
  backlog:
  transportation: {is: mass, also: [transport]}
  logistics: mass singular
  movement:
  report: unique
  survey: unique
  census: unique
  summary:
  update:
  announcement:
  information: mass singular
  news: mass singular
  indication:
  assumption:
  result:
  effect:
  impact:
  factor:
  reason:
  opportunity:
  lack: unique
  pattern: unique
  situation: unique
  economy: unique
  grade:
  class:
  type:
  grading: mass
  need:
  requirement:
  incentive:
  holiday:
  progress: mass singular
  buyer: party
  seller: party
  producer: party
  grower: party
  farmer: party
  rancher: {is: party, also: [cattleman]}
  feeder (person): {is: party, also: [cattle feeder]}
  backgrounder: party
  packer: party
  processor: party
  crusher: party
  miller: party
  maltster: party
  refiner: party
  exporter: party
  importer: party
  supplier: party
  competitor: party
  customer: party
  consumer: party
  end user: {is: party, also: [end-user, user]}
  trader: party
  dealer: {is: party, also: [merchant]}
  broker: party
  order buyer: party
  speculator: party
  investor: party
  fund: party
  analyst: party
  retailer: party
  wholesaler: party
  shipper: party
  government: party unique
  ministry: {is: party unique, also: [department]}
  agency: party unique
  company: party
  marketing board: party
  co-operative: {is: party, also: [cooperative]}
  railway: {is: party, also: [railroad]}
  source: party
  market: area unique
  cash market: area unique
  futures market: area unique
  auction: {is: area within:at, also: [auction market, auction mart]}
  exchange: area within:on
  elevator: area within:at
  terminal: area within:at
  port: area within:at
  plant: area within:at
  mill: area within:at
  farm: area unique within:on
  operation: area
  field: area
  border: area unique within:at
  country: area
  region: area
  area (region): area
  province: area
  state: area
  destination: area
  origin: area
  sector: area unique
  industry: area unique
  complex: area unique
  supply side: area unique within:on
  use side: area unique within:on
  demand side: area unique within:on
  world: area unique
  part: area
  category: area
