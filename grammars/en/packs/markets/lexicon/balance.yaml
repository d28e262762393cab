# English market reports: supply, use and forecasts.
format: 1

terms:
  production: {is: quantity mass, also: [output]}
  supply: quantity mass governs:for singular
  supplies: quantity plural
  demand: quantity mass written:for singular
  stock: quantity bulk governs:for
  ending stock: {is: quantity bulk governs:for, also: [season-ending stock]}
  beginning stock: {is: quantity bulk, also: [opening stock]}
  carry-out stock: {is: quantity bulk, also: [carryout stock]}
  carry-in stock: {is: quantity bulk, also: [carryin stock]}
  carryover: {is: quantity mass, also: [carryout, carry-out, carry-over]}
  carryin: {is: quantity mass, also: [carry-in]}
  inventory: quantity
  reserve: quantity
  stocks-to-use ratio:
    is: quantity unique
    also:
      - season-ending stocks-to-use ratio
      - ending stocks-to-use ratio
      - stocks-to-use
      - stock-to-use ratio
  use: {is: quantity mass governs:by, also: [usage, utilization]}
  food use: quantity mass
  feed use: {is: quantity mass, also: [feeding]}
  domestic use: {is: quantity mass, also: [domestic disappearance]}
  domestic and residual use: quantity mass
  seed use: quantity mass
  feed and residual use:
    is: quantity mass
    also: [feed and residual, feed and residual disappearance]
  residual: quantity unique
  FSI use:
    is: quantity mass
    also: ["food, seed, and industrial use", "food, seed and industrial use"]
  domestic mill use: quantity mass
  mill use: {is: quantity mass, also: [mill consumption]}
  disappearance: quantity mass
  consumption: quantity mass governs:by
  crush: {is: quantity mass governs:by, also: [crushing]}
  milling: {is: quantity mass, also: [grind]}
  processing: quantity mass
  extraction rate: quantity
  export: quantity governs:by|from|for
  import: quantity governs:by
  re-export: quantity
  shipment: quantity governs:by
  delivery: quantity governs:by
  sale: quantity governs:by
  purchase: quantity governs:by
  export sale: quantity
  export demand: quantity mass written:for singular
  import demand: quantity mass written:for singular
  export opportunity: quantity
  export commitment: quantity
  export market: quantity
  export inspection: quantity
  feed demand: quantity mass singular
  consumer demand: quantity mass singular
  trade: quantity mass singular
  trade data: quantity mass singular
  trade balance: quantity unique
  surplus: quantity
  deficit: quantity
  shortage: quantity
  shortfall: quantity
  glut: {is: quantity unique, also: [oversupply]}
  availability: quantity mass
  balance: quantity unique
  balance sheet: quantity unique
  supply and use balance:
    is: quantity unique
    also: [supply and demand balance, supply and use balance sheet]
  crop: quantity unique
  harvest: quantity unique mass
  bumper crop: quantity unique
  yield: quantity governs:for
  trend yield: quantity
  area: {is: quantity mass, also: [acreage]}
  harvested area: {is: quantity mass, also: [harvested acreage, area harvested]}
  seeded area:
    is: quantity mass
    also: [planted area, planted acreage, seeded acreage, area planted, sown area]
  acres: quantity plural
  planting: {is: quantity mass, also: [seeding, sowing]}
  plantings: {is: quantity plural, also: [seedings]}
  planting intentions: {is: quantity plural, also: [seeding intentions]}
  abandonment: quantity mass
  summerfallow: quantity mass
  volume: quantity
  quantity: quantity
  amount (of goods): quantity
  number (of things): quantity unique
  numbers: quantity plural
  total: quantity unique
  share: quantity
  market share: quantity
  level: quantity
  pace: quantity unique
  rate: quantity
  ratio: quantity
  percentage: quantity
  proportion: quantity
  average: quantity unique
  record: quantity unique
  record high: quantity
  record low: quantity
  high: quantity
  low: quantity
  peak: quantity
  capacity: quantity mass
  forecast: quantity governs:for
  projection: quantity governs:for
  estimate: quantity governs:for
  outlook: quantity unique governs:for singular
  prospects: {is: quantity written:for plural, also: [prospect]}
  expectation: quantity written:for
  potential: quantity mass written:for
  yield potential: quantity mass
  target: quantity
  figure: quantity
  data: quantity mass singular
  data (plural): quantity plural
  statistics: quantity plural
  size: quantity
  quality: quantity mass
  content: quantity mass
  protein content: quantity mass
  oil content: quantity mass
  moisture content: quantity mass
  test weight: quantity
  loss: quantity
  waste: quantity mass singular
  dockage: quantity mass singular
  storage: quantity mass
  cold storage: quantity mass
  productivity: quantity mass
  efficiency: quantity mass
  remainder: {is: quantity unique, also: [rest]}
  majority: quantity unique
  portion: quantity
  increase: movement written:in governs:to|for
  rise: movement written:in governs:to|for
  decline: movement written:in governs:to|for
  decrease: movement written:in governs:to|for
  reduction: {is: movement written:in governs:to|for, also: [cut]}
  drop: movement written:in governs:to|for
  fall (in price): movement written:in governs:to|for
  gain: movement written:in governs:to|for
  growth: movement written:in governs:to|for mass
  expansion: movement written:in governs:to|for mass count
  contraction: movement written:in governs:to|for
  rebound: movement written:in governs:to|for
  recovery: movement written:in governs:to|for mass count
  rally: movement written:in governs:to|for
  jump: {is: movement written:in governs:to|for, also: [surge]}
  spike: movement written:in governs:to|for
  slump: movement written:in governs:to|for
  dip: {is: movement written:in governs:to|for, also: [pullback, setback]}
  slowdown: movement written:in governs:to|for
  improvement: movement written:in governs:to|for
  deterioration: movement written:in governs:to|for mass count
  change: movement written:in governs:to|for
  revision: movement written:in governs:to|for
  adjustment: movement written:in governs:to|for
  shift: movement written:in governs:to|for
  fluctuation: {is: movement written:in governs:to|for, also: [swing]}
  advance: movement written:in governs:to|for
  correction: movement written:in governs:to|for
  drawdown: movement written:in governs:to|for
  buildup: {is: movement written:in governs:to|for, also: [build-up]}
  tightening: movement written:in governs:to|for mass
  difference: movement written:in governs:to|for
  upturn: {is: movement written:in governs:to|for, also: [uptick]}
  downturn: movement written:in governs:to|for
  analysis: quantity mass count
  series: quantity
  table: quantity
  page: quantity within:on
  note: quantity
  database: quantity
  export pace: {is: quantity unique, also: [pace of exports]}
  import volume: quantity
  export volume: quantity
  performance: quantity mass
  intention: quantity
  commitment: quantity
  allocation: quantity
  intake: quantity mass
  release: quantity mass
  arrival: quantity
  inspection: quantity
  movement (of goods): {is: quantity, also: [flow]}
  handling: quantity mass
  marketing: quantity mass
  pricing: quantity mass
  reporting: quantity mass
  procurement: quantity mass
  stockpile: quantity
  blending: quantity mass
  throughput: quantity mass
  Hogs and Pigs report: {is: unique, also: [Quarterly Hogs and Pigs report]}
  Cattle on Feed report: unique
  Grain Stocks report: unique
  Acreage report: unique
  Crop Production report: unique
  Prospective Plantings report: unique
  Milk Production report: unique
  Cattle report: unique
