# English nouns: clothes.
format: 1

nouns:
  bathing suit:
  belt:
  blouse:
  boot:
  bracelet:
  briefcase:
  button:
  cane:
  cap:
  cloth: count mass
  clothes: pl
  clothing: mass
  coat:
  costume:
  diamond:
  dress:
  earring:
  fabric: count mass
  garment:
  glasses: pl
  glove:
  handbag:
  handkerchief:
  hat:
  jacket:
  jeans: pl
  jewel:
  jewelry: {is: mass, also: [jewellery]}
  kimono:
  lace:
  lipstick: count mass
  makeup: {is: mass, also: [make-up]}
  mask:
  necklace:
  outfit:
  overcoat:
  pajamas: {is: pl, also: [pyjamas]}
  pants: pl
  pearl:
  perfume: count mass
  pocket:
  purse:
  raincoat:
  ribbon:
  ring:
  scarf:
  shirt:
  shoe:
  shoelace:
  skirt:
  sleeve:
  slipper:
  sock:
  stain:
  suit:
  sunglasses: pl
  sweater:
  swimsuit:
  T-shirt: {also: [t-shirt]}
  tie:
  tissue:
  trousers: pl
  umbrella:
  underwear: mass
  uniform:
  wallet:
  watch:
  wig:
  zipper:
