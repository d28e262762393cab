# English nouns: food.
format: 1

nouns:
  alcohol: mass
  apple:
  banana:
  bean:
  beef: mass
  beer: count mass
  biscuit:
  bread: mass
  breakfast: count mass
  butter: mass
  cake: count mass
  candy: count mass
  carrot:
  cheese: count mass
  cherry:
  chocolate: count mass
  coffee: count mass
  cookie:
  cream: mass
  dessert: count mass
  dinner: count mass
  dish:
  drink:
  egg:
  flour: mass
  food: mass
  fruit: count mass
  grape:
  ham: mass
  honey: mass
  hunger: mass
  ice cream: count mass
  jam: mass
  juice: count mass
  lemon:
  lunch: count mass
  meal:
  meat: mass
  menu:
  milk: mass
  mushroom:
  oil: mass
  onion:
  orange:
  peach:
  pear:
  pepper: mass
  pie: count mass
  pizza: count mass
  pork: mass
  potato:
  recipe:
  rice: mass
  salad: count mass
  salt: mass
  sandwich:
  sauce: count mass
  slice:
  soup: count mass
  strawberry:
  sugar: mass
  taste: count mass
  tea: count mass
  thirst: mass
  tomato:
  vegetable:
  water: mass
  wine: count mass
  yogurt: {is: count mass, also: [yoghurt]}
