# English nouns: kitchen.
format: 1

nouns:
  apron:
  barrel:
  basin:
  blender:
  bottle opener:
  can opener:
  carton:
  china: {is: mass, cost: 1}
  coaster:
  coffee maker:
  coffeepot:
  colander:
  container:
  cookbook:
  cooker:
  cork:
  corkscrew:
  crate:
  cutlery: mass
  cutting board:
  dish towel:
  dishcloth:
  dishes: pl
  flask:
  funnel:
  grater:
  grill:
  jug:
  keg:
  kettle:
  ladle:
  lunchbox: {also: [lunch box]}
  microwave oven:
  mixer:
  packet:
  pail:
  pantry: place
  paper cup:
  paper towel:
  pinch:
  plastic bag:
  porcelain: mass
  pressure cooker:
  rolling pin:
  sack:
  salt shaker:
  saucepan:
  saucer:
  sieve:
  silverware: mass
  skillet:
  spatula:
  spoonful:
  strainer:
  tablecloth:
  tablespoon:
  tea bag:
  teacup:
  teapot:
  teaspoon:
  thermos:
  tin: count mass
  toaster:
  toothpick:
  tumbler:
  utensil:
  wineglass: {also: [wine glass]}
