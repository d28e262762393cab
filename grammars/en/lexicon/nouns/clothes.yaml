# English nouns: clothes.
format: 1

nouns:
  accessory:
  badge:
  bathing suit:
  bathrobe:
  beanie:
  belt:
  beret:
  bikini:
  blouse:
  bonnet:
  boot:
  bow tie:
  bra:
  bracelet:
  briefcase:
  briefs: pl
  brooch:
  buckle:
  button:
  cane:
  cap:
  cardigan:
  cashmere: mass
  cloak:
  cloth: count mass
  clothes: pl
  clothing: mass sg
  coat:
  collar:
  costume:
  crease:
  cuff:
  diamond:
  dress:
  earring:
  emerald:
  eyeglasses: pl
  fabric: count mass
  flip-flop:
  fold: {cost: 1}
  garment:
  gem:
  glasses: pl
  glove:
  gown:
  handbag:
  handkerchief:
  hat:
  headband:
  hem:
  high heel:
  jacket:
  jeans: pl
  jersey:
  jewel:
  jewelry: {is: mass sg, also: [jewellery]}
  kilt:
  kimono:
  lace:
  linen: mass
  lingerie: mass
  lining:
  lipstick: count mass
  makeup: {is: mass, also: [make-up]}
  mask:
  miniskirt:
  mitten:
  necklace:
  necktie:
  nightgown:
  nylon: mass
  outfit:
  overalls: pl
  overcoat:
  pajamas: {is: pl, also: [pyjamas]}
  panties: pl
  pants: pl
  pantyhose: pl
  pearl:
  pendant:
  perfume: count mass
  pocket:
  purse:
  raincoat:
  ribbon:
  ring:
  robe:
  ruby:
  sandal:
  sapphire:
  satin: mass
  scarf:
  seam:
  shawl:
  shirt:
  shoe:
  shoe polish: mass
  shoehorn:
  shoelace:
  shorts: pl
  skirt:
  slacks: pl
  sleeve:
  slipper:
  sneaker:
  sock:
  sole: {cost: 1, generating cost: -1}
  spectacles: pl
  stain:
  stocking:
  strap:
  suit:
  sunglasses: {is: pl, also: [sun glasses]}
  suspenders: pl
  sweater:
  sweatshirt:
  swimsuit:
  T-shirt: {also: [t-shirt]}
  tie:
  tights: pl
  tissue:
  trousers: pl
  turban:
  tux:
  tuxedo:
  umbrella:
  underpants: pl
  underwear: mass sg
  uniform:
  veil:
  velvet: mass
  vest:
  waistcoat:
  wallet:
  watch:
  wetsuit:
  wig:
  wristwatch:
  zipper:
