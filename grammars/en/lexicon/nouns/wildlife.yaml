# English nouns: wildlife.
format: 1

nouns:
  alligator: animal
  anchovy: animal
  antelope: animal
  ape: animal
  baboon: animal
  badger: animal
  beaver: animal
  beetle: animal
  bison: animal
  blackbird: animal
  boar: animal
  buffalo: animal
  bulldog: animal
  bunny: animal
  burrow: place
  canary: animal
  caterpillar: animal
  centipede: animal
  chameleon: animal
  cheetah: animal
  chimp: animal
  chimpanzee: animal
  cicada: animal
  clam: animal
  cobweb:
  cod: count mass animal
  coyote: animal
  crab: count mass animal
  cuckoo: animal
  den: place
  doe: {is: animal, cost: 3}
  dragonfly: animal
  eel: animal
  elk: animal
  falcon: animal
  fang:
  ferret: animal
  fin:
  firefly: animal
  flamingo: animal
  gazelle: animal
  German shepherd: animal
  gill:
  goldfish: animal
  gorilla: animal
  grasshopper: animal
  guard dog: animal
  guide dog: animal
  guinea pig: animal
  gull: animal
  hamster: animal
  hare: animal
  hawk: animal
  hedgehog: animal
  heron: animal
  herring: count mass animal
  hippo: animal
  hippopotamus: animal
  hoof:
  hornet: animal
  hummingbird: animal
  hyena: animal
  kangaroo: animal
  kitty: animal
  koala: animal
  ladybug: {is: animal, also: [ladybird]}
  lair: place
  larva: animal
  leech: animal
  leopard: animal
  lioness: animal
  llama: animal
  lobster: count mass animal
  louse: animal
  mackerel: count mass animal
  magpie: animal
  mammoth: animal
  mane:
  moose: animal
  moth: animal
  mussel: animal
  muzzle:
  nightingale: animal
  octopus: animal
  ostrich: animal
  otter: animal
  panda: animal
  panther: animal
  parakeet: animal
  peacock: animal
  penguin: animal
  perch:
  pheasant: animal
  polar bear: animal
  poodle: animal
  porcupine: animal
  prawn: animal
  prey: count mass animal
  python: animal
  quail: animal
  raccoon: animal
  rattlesnake: animal
  reindeer: animal
  rhino: animal
  rhinoceros: animal
  robin: animal
  rodent: animal
  sardine: animal
  scorpion: animal
  seagull: animal
  seal: animal
  seashell:
  shrimp: animal
  skunk: animal
  slug: animal
  snout:
  sparrow: animal
  spider web:
  squid: count mass animal
  starfish: animal
  stork: animal
  swallow: {is: animal, cost: 1}
  swan: animal
  swarm:
  tadpole: animal
  termite: animal
  tick: animal
  toad: animal
  tortoise: animal
  tuna: {is: count mass animal, like: sheep}
  tusk:
  venom: mass
  viper: animal
  vulture: animal
  walrus: animal
  wasp: animal
  watchdog: animal
  weasel: animal
  whisker:
  wild boar: animal
  woodpecker: animal
  zebra: animal
