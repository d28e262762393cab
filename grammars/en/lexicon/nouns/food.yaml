# English nouns: food.
format: 1

nouns:
  alcohol: mass
  apple:
  banana:
  barbecue:
  bean:
  beef: mass
  beer: count mass
  biscuit:
  bread: mass
  breakfast: count mass
  burger:
  butter: mass
  cabbage: count mass
  cake: count mass
  candy: count mass
  carrot:
  cereal: count mass
  champagne: mass
  cheese: count mass
  cherry:
  chocolate: count mass
  chopstick:
  coffee: count mass
  Coke: count mass
  cola: count mass
  cookie:
  cooking: {is: mass, cost: 1, generating cost: -1}
  cream: mass
  cucumber:
  dessert: count mass
  dinner: count mass
  dish:
  donut: {also: [doughnut]}
  dough: mass
  drink:
  egg: count mass
  fat: {is: count mass, cost: 1}
  flavor: {is: count mass, also: [flavour]}
  flour: mass
  food: mass
  French fry:
  fruit: count mass
  fry: {cost: 1}
  garlic: mass
  grape:
  ham: mass
  hamburger:
  honey: mass
  hunger: mass count
  ice cream: count mass
  ice cube:
  ingredient:
  jam: mass
  juice: count mass
  ketchup: mass
  leftovers: pl
  lemon: count mass
  lunch: count mass
  meal:
  meat: mass
  melon: count mass
  menu:
  milk: mass
  mushroom:
  noodle:
  nut:
  oil: mass
  olive:
  onion: count mass
  orange:
  pasta: mass sg
  pea:
  peach:
  peanut:
  pear:
  pepper: mass
  pie: count mass
  pizza: count mass
  plum:
  pork: mass
  potato:
  pudding: count mass
  recipe:
  rice: mass
  salad: count mass
  salt: mass
  sandwich:
  sauce: count mass
  slice:
  snack:
  soup: count mass
  spaghetti: mass sg
  spinach: mass sg
  steak: count mass
  stew: count mass
  strawberry:
  sugar: mass
  supper: count mass
  sweet: {cost: 1}
  syrup: count mass
  taste: count mass
  tea: count mass
  thirst: mass
  toast: count mass
  tomato:
  vanilla: mass
  vegetable:
  walnut:
  water: mass
  watermelon: count mass
  whiskey: {is: count mass, also: [whisky]}
  wine: count mass
  yogurt: {is: count mass, also: [yoghurt]}
