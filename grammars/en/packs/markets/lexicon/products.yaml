# English market reports: meat, dairy products and other commodities.
format: 1

terms:
  meat: goods mass
  red meat: goods mass
  beef: goods mass
  pork: goods mass
  veal: goods mass
  mutton: goods mass
  broiler meat: goods mass
  boxed beef: goods mass
  ground beef: goods mass
  trim: {is: goods mass singular, also: [trimmings]}
  offal: goods mass singular
  cut (of meat): goods
  loin: goods
  ham: goods
  belly: {is: goods, also: [pork belly]}
  rib: goods
  chuck: goods mass
  brisket: goods mass
  bacon: goods mass
  hide: goods
  tallow: goods mass
  lard: goods mass
  wool: goods mass
  egg: goods
  table egg: goods
  hatching egg: goods
  milk: goods mass
  fluid milk: goods mass
  all milk: {is: goods mass, also: [all-milk]}
  Class III milk: {is: goods mass, also: [Class III]}
  Class IV milk: {is: goods mass, also: [Class IV]}
  dairy product: goods
  dairy: goods mass singular
  butter: goods mass
  cheese: goods mass
  cheddar: goods mass
  cream: goods mass
  whey: goods mass
  dry whey: goods mass
  lactose: goods mass
  nonfat dry milk: goods mass
  skim milk powder: goods mass
  butterfat: {is: goods mass, also: [milkfat]}
  skim solids: {is: goods plural, also: [skim-solids]}
  yogurt: goods mass
  cotton: goods mass
  upland cotton: goods mass
  textile: goods
  yarn: goods mass
  sugar: goods mass
  raw sugar: goods mass
  refined sugar: goods mass
  beet sugar: goods mass
  cane sugar: goods mass
  sugar beet: {is: goods, also: [sugarbeet]}
  sugarcane: {is: goods mass, also: [sugar cane]}
  molasses: goods mass
  sucrose: goods mass
  syrup: goods mass
  maple syrup: goods mass
  honey: goods mass
  coffee: goods mass
  cocoa: goods mass
  tobacco: goods mass
  potato: goods
  fruit: goods bulk mass
  vegetable: goods
  apple: goods
  blueberry: goods
  cranberry: goods
  orange juice: goods mass
  crude oil: {is: goods mass, also: [crude]}
  natural gas: goods mass
  fuel: goods mass
  gasoline: goods mass
  diesel: goods mass
  energy: goods mass
  fertilizer: goods mass
  nitrogen: goods mass
  potash: goods mass
  phosphate: goods mass
  urea: goods mass
  pesticide: goods
  lumber: goods mass
  gold: goods mass
  copper: goods mass
  metal: goods
  commodity: goods
  product: goods
  by-product: {is: goods, also: [byproduct, co-product]}
  input: goods
  feedstock: goods
  food: goods mass singular
  variety: goods
  cargo: goods
