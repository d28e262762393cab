# English market reports: cereals, oilseeds, pulses and what is made of them.
format: 1

terms:
  wheat: goods mass
  durum: {is: goods mass, also: [durum wheat]}
  winter wheat: goods mass
  spring wheat: goods mass
  hard red winter wheat:
    is: goods mass
    also: [Hard Red Winter wheat, hard red winter, Hard Red Winter]
  hard red spring wheat:
    is: goods mass
    also: [Hard Red Spring wheat, hard red spring, Hard Red Spring]
  soft red winter wheat:
    is: goods mass
    also: [Soft Red Winter wheat, soft red winter, Soft Red Winter]
  white wheat: {is: goods mass, also: [White wheat]}
  soft wheat: goods mass
  feed wheat: goods mass
  milling wheat: goods mass
  non-durum wheat: goods mass
  corn: {is: goods mass, also: [maize]}
  grain corn: {is: goods mass, also: [corn for grain]}
  silage corn: {is: goods mass, also: [corn for silage]}
  sweet corn: goods mass
  barley: goods mass
  feed barley: goods mass
  malting barley: {is: goods mass, also: [malt barley]}
  malt: goods mass
  oat: goods bulk
  rye: goods mass
  fall rye: goods mass
  sorghum: {is: goods mass, also: [grain sorghum, milo]}
  millet: goods mass
  buckwheat: goods mass
  triticale: goods mass
  rice: goods mass
  rough rice: {is: goods mass, also: [paddy rice, paddy]}
  milled rice: goods mass
  brown rice: goods mass
  broken rice: goods mass singular
  long-grain rice: {is: goods mass, also: [long-grain, long grain]}
  medium-grain rice: {is: goods mass, also: [medium-grain, medium grain]}
  short-grain rice: {is: goods mass, also: [short-grain]}
  medium- and short-grain rice:
    is: goods mass
    also: [medium- and short-grain, medium and short-grain, medium/short-grain]
  grain: goods bulk mass
  coarse grain: goods bulk mass
  feed grain: {is: goods bulk mass, also: [feedgrain]}
  mixed grain: goods bulk mass
  small grain: goods bulk
  cereal: goods
  field crop: goods
  special crop: {is: goods, also: [specialty crop]}
  cash crop: goods
  cover crop: goods
  oilseed: goods
  canola: goods mass
  rapeseed: goods mass
  soybean: goods bulk
  flaxseed: {is: goods mass, also: [flax, linseed]}
  sunflowerseed: {is: goods mass, also: [sunflower seed, sunflower]}
  cottonseed: goods mass singular
  peanut: goods
  mustard seed: {is: goods mass singular, also: [mustard]}
  canary seed: {is: goods mass, also: [canaryseed]}
  safflower: goods mass
  copra: goods mass
  palm kernel: goods mass
  hemp: goods mass
  pulse: goods
  dry pea: goods
  pea: goods
  lentil: goods
  chickpea: goods
  dry bean: goods
  bean: goods
  faba bean: goods
  seed: goods mass singular
  planting seed: goods mass singular
  meal: goods mass
  protein meal: goods mass singular
  soybean meal: {is: goods mass, also: [soymeal]}
  fish meal: {is: goods mass, also: [fishmeal]}
  oil: goods mass
  vegetable oil: goods mass
  soybean oil: {is: goods mass, also: [soyoil]}
  palm oil: goods mass
  olive oil: goods mass
  coconut oil: goods mass
  flour: goods mass
  semolina: goods mass
  bran: goods mass
  starch: goods mass
  pasta: goods mass singular
  distillers grain: {is: goods bulk, also: [distillers' grain]}
  ethanol: goods mass
  biodiesel: goods mass
  biofuel: goods mass singular
  renewable diesel: goods mass
  sweetener: goods
  glucose: goods mass
  dextrose: goods mass
  high-fructose corn syrup: {is: goods mass, also: [high fructose corn syrup]}
  protein: goods mass singular
  hay: goods mass
  straw: goods mass
  silage: goods mass
  alfalfa: goods mass
  forage: goods mass
  feed: goods mass singular
  old crop: {is: goods unique, also: [old-crop]}
  new crop: {is: goods unique, also: [new-crop]}
  screenings: goods plural
