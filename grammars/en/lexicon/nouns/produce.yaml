# English nouns: produce.
format: 1

nouns:
  almond:
  apricot:
  artichoke:
  asparagus: mass
  avocado:
  basil: mass
  beet:
  bell pepper:
  berry:
  blackberry:
  blueberry:
  broccoli: mass
  Brussels sprout:
  cauliflower: count mass
  celery: mass
  chestnut:
  chickpea:
  chili: count mass
  cinnamon: mass
  cocoa: mass
  coconut: count mass
  cranberry:
  curry: count mass
  dressing: {is: count mass, cost: 1}
  eggplant: count mass
  fiber: {is: count mass, also: [fibre]}
  fig:
  ginger: mass
  gluten: mass
  grapefruit: count mass
  gravy: mass
  green bean:
  green pepper:
  hazelnut:
  hot pepper: count mass
  kiwi:
  leek:
  lentil:
  lettuce: count mass
  lime:
  mango:
  margarine: mass
  mayonnaise: mass
  mint: mass
  mustard: mass
  nutmeg: mass
  olive oil: mass
  papaya:
  paprika: mass
  parsley: mass
  peel: {is: count mass, cost: 1}
  persimmon:
  pickle:
  pineapple: count mass
  pistachio:
  prune:
  pumpkin: count mass
  radish:
  raisin:
  raspberry:
  salad dressing: count mass
  seasoning: count mass
  soy sauce: mass
  spice: count mass
  squash: {is: count mass, cost: 1}
  sweet potato:
  tangerine:
  thyme: mass
  tofu: mass
  turnip:
  veggie:
  vinegar: mass
  yeast: mass
  yolk:
  zucchini:
