# English nouns: things that people own, wear and use.
format: 1

nouns:
  ace of hearts: {head: 1}
  ace of spades: {head: 1}
  aerosol:
  amniotic fluid: mass
  appendix:
  apricot tree:
  audiobook: {also: [audio book]}
  backwater: place
  baking powder: mass
  baking soda: mass
  balm:
  barracks room: place
  braces: pl
  breeding ground:
  broad bean:
  broken record:
  bulletproof vest:
  bus route map:
  camouflage: mass
  car dealership:
  cassock:
  catnip: mass
  chilblain:
  company car:
  cream puff:
  curb:
  dealership:
  desert island: place
  deserted island: place
  discount store: place
  doodad:
  dry cleaner's shop: {is: place, head: 3}
  duplicate:
  economy car:
  emoticon:
  equilateral triangle:
  Facebook account:
  false bottom:
  fig tree:
  flea collar:
  fleece:
  fresh paint: mass
  frostbite:
  furnishings: pl
  good luck charm:
  gravy boat:
  gunshot residue: mass
  half bottle:
  hearth:
  home address:
  hotcake:
  hound:
  hub:
  ideogram:
  intercom:
  junior high: place
  kibble: mass
  legal document:
  lemon tree:
  lobe:
  long sleeve shirt:
  long-sleeved shirt:
  loyalty card:
  lucky charm:
  luxury goods: pl
  luxury item:
  maggot:
  master key:
  miso soup: count mass
  model ship:
  model train:
  no-smoking section: place
  pass key: {also: [passkey]}
  peach tree:
  pet dog: animal
  plankton: mass
  plonk: mass
  plum tree:
  points card:
  postage stamp:
  pot belly: {also: [potbelly]}
  praline:
  private parts: pl
  propeller plane:
  provisions: {is: pl, cost: 0.3}
  queen of hearts: {head: 1}
  ripcord:
  rocker:
  route map:
  school song:
  semicolon:
  senior high school: place
  serving hatch:
  set of tires: {head: 1}
  shellfish: mass
  short sleeve shirt:
  short-sleeved shirt:
  skeleton key:
  stilt:
  stock farm:
  swine: animal
  switchboard:
  taillight: {also: [tail light]}
  tenement:
  thingamajig:
  time bomb:
  title deed:
  tummy:
  two-story house: {is: place, also: [two story house]}
  ward:
  wares: pl
  web browser:
  wet paint: mass
  wombat: animal
  woods: pl place
