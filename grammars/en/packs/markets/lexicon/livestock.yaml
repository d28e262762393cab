# English market reports: cattle, hogs, sheep and poultry.
format: 1

terms:
  cattle: goods plural
  livestock: goods mass
  animal: goods
  feeder cattle: {is: goods plural, also: [feeders]}
  fed cattle: {is: goods plural, also: [fat cattle, finished cattle]}
  slaughter cattle: goods plural
  live cattle: goods plural
  beef cattle: goods plural
  dairy cattle: goods plural
  cattle on feed: goods plural
  replacement cattle: goods plural
  grass cattle: {is: goods plural, also: [grassers]}
  non-fed cattle: goods plural
  stocker: {is: goods, also: [stocker calf]}
  steer: goods
  feeder steer: goods
  fed steer: goods
  slaughter steer: goods
  heifer: goods
  feeder heifer: goods
  fed heifer: goods
  slaughter heifer: goods
  replacement heifer: goods
  bred heifer: goods
  cow: goods
  beef cow: goods
  dairy cow: {is: goods, also: [milk cow]}
  cull cow: goods
  slaughter cow: {is: goods, also: [butcher cow]}
  bred cow: goods
  cow-calf pair: goods
  bull: goods
  slaughter bull: {is: goods, also: [butcher bull]}
  calf: goods
  feeder calf: goods
  steer calf: goods
  heifer calf: goods
  bob calf: goods
  grain-fed calf: goods
  milk-fed calf: goods
  yearling: goods
  yearling steer: goods
  yearling heifer: goods
  hog: {is: goods, also: [pig]}
  market hog: {is: goods, also: [slaughter hog, butcher hog]}
  lean hog: goods
  feeder pig: goods
  weanling: {is: goods, also: [weaner, weaner pig]}
  piglet: goods
  sow: goods
  cull sow: goods
  gilt: goods
  barrow: goods
  boar: goods
  sheep: goods plural
  lamb: goods
  feeder lamb: goods
  ewe: goods
  ram: goods
  goat: goods
  bison: goods
  poultry: goods mass
  broiler: goods
  chicken: goods
  turkey: goods
  hen: goods
  layer: {is: goods, also: [laying hen]}
  pullet: goods
  chick: goods
  poult: goods
  breeding stock: goods mass singular
  carcass: goods
  load: goods
  lot: goods
  breed: goods
  herd: quantity unique
  breeding herd: quantity unique
  flock: quantity unique
  litter: quantity unique
  calf crop: quantity unique singular
  pig crop: quantity unique singular
  slaughter: {is: quantity mass singular, also: [kill]}
  placement: quantity
  feedlot placement: quantity
  marketings: quantity plural
  farrowing: quantity
  farrowing intentions: quantity plural
  calving: quantity mass
  weaning: quantity mass
  culling: quantity mass
  retention: quantity mass
  liquidation: quantity mass
  herd rebuilding: quantity mass
  weight: quantity
  carcass weight: quantity
  live weight: {is: quantity, also: [liveweight]}
  dressed weight: quantity
  slaughter weight: quantity
  dressing percentage: quantity
  weight class: {is: quantity, also: [weight category]}
  daily gain: quantity
  cost of gain: quantity mass singular
  feed conversion: quantity mass
  death loss: quantity mass singular
  hatch: quantity unique
  hatchability: quantity mass
  eggs set: quantity plural
  lay rate: {is: quantity, also: [rate of lay]}
  milk per cow: {is: quantity mass singular, also: [output per cow]}
  cow numbers: quantity plural
  marbling: quantity mass
  show list: {is: quantity, also: [showlist]}
  hog price: quantity
  run: quantity unique
  feedlot: {is: area within:at, also: [feedyard]}
  pasture: area mass within:on
  hog market: area unique
  packing plant: {is: area within:at, also: [slaughter plant, slaughterhouse]}
  hatchery: area
  stockyard: area within:at
  barn: area
  ranch: area within:on
  fed slaughter: {is: quantity mass singular, also: [fed kill]}
  non-fed slaughter: quantity mass singular
  laying flock: {is: quantity, also: [layer flock]}
  cow herd: quantity unique
  pigs per litter: quantity plural
  sows farrowing: quantity plural
  cattle price: quantity
