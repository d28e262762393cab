# English nouns: dishes.
format: 1

nouns:
  aperitif:
  appetizer:
  apple juice: count mass
  apple pie: count mass
  bacon: mass
  bagel:
  baguette:
  beverage:
  birthday cake:
  boiled egg:
  booze: mass
  bourbon: count mass
  brandy: count mass
  broth: count mass
  brownie:
  brunch: count mass
  buffet:
  cappuccino: count mass
  caramel: count mass
  caviar: mass
  cheeseburger:
  cheesecake: count mass
  chewing gum: mass
  chocolate bar:
  chop: {cost: 1, generating cost: -1}
  cider: count mass
  cocktail:
  cognac: count mass
  cracker:
  crepe:
  crisp: {cost: 1}
  croissant:
  crumb:
  crust: count mass
  cuisine: count mass
  custard: mass
  cutlet:
  dairy product:
  drinking water: mass
  espresso: count mass
  fast: {cost: 3}
  fast food: mass
  fasting: {cost: 1}
  fillet:
  fried egg:
  fruit juice: count mass
  gin: count mass
  gingerbread: mass
  groceries: pl
  hard-boiled egg:
  helping: {cost: 2}
  herbal tea: count mass
  hot chocolate: count mass
  hot dog:
  iced tea: count mass
  jelly: count mass
  junk food: mass
  lasagna: mass
  lemonade: count mass
  liqueur: count mass
  liquor: mass
  loaf:
  lollipop:
  macaroni: mass
  main course:
  maple syrup: mass
  marmalade: mass
  marshmallow:
  martini:
  mashed potatoes: pl
  meatball:
  milkshake:
  mineral water: count mass
  muffin:
  mutton: mass
  oatmeal: mass
  omelet: {also: [omelette]}
  orange juice: count mass
  pancake:
  pastry: count mass
  pâté: count mass
  peanut butter: mass
  popcorn: mass
  porridge: mass
  portion:
  potato chip:
  pretzel:
  quiche:
  ramen: mass
  ration:
  refreshment:
  roast: {cost: 1}
  roast beef: mass
  roll: {cost: 1}
  rum: count mass
  sake (drink): {is: mass, cost: 2}
  salami: mass
  sausage: count mass
  scrambled egg:
  seafood: mass sg
  serving: {cost: 1}
  slice of bread:
  soda: count mass
  soft drink: count mass
  sorbet: count mass
  starter:
  sushi: mass
  taco:
  tap water: mass
  tart:
  tequila: count mass
  veal: mass
  venison: mass
  vodka: count mass
  waffle:
  whipped cream: mass
