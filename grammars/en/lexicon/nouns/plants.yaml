# English nouns: plants.
format: 1

nouns:
  acorn:
  alga:
  bamboo: count mass
  bark (tree): {is: mass, cost: 1}
  beech:
  birch:
  bloom: count mass
  blossom: count mass
  bud:
  cactus:
  carnation:
  cedar:
  cherry blossom:
  cherry tree:
  chrysanthemum:
  clover: count mass
  cypress:
  daffodil:
  daisy:
  dandelion:
  elm:
  fern:
  firewood: mass
  flora: mass
  flower bed:
  flowerpot:
  foliage: mass
  hedge:
  herb:
  ivy: mass
  jasmine: mass
  lavender: mass
  lilac:
  log:
  lotus:
  lumber: mass
  maple: count mass
  moss: mass
  nettle:
  oak: count mass
  olive tree:
  orange tree:
  orchid:
  palm tree:
  pear tree:
  pine: count mass
  pine tree: count mass
  pod:
  pollen: mass
  poplar:
  poppy:
  reed:
  rosebush:
  sap: mass
  seaweed: mass
  shrub:
  sprout:
  stalk:
  stem:
  stump:
  sunflower:
  thistle:
  thorn:
  timber: mass
  tulip:
  twig:
  vine:
  vineyard: place
  violet:
  willow:
