# English nouns: clothes.
format: 1

nouns:
  belt:
  boot:
  button:
  cap:
  clothes: pl
  coat:
  dress:
  glasses: pl
  glove:
  hat:
  jacket:
  necklace:
  pants: pl
  pocket:
  ring:
  scarf:
  shirt:
  shoe:
  skirt:
  sock:
  suit:
  sweater:
  tie:
  trousers: pl
  umbrella:
  uniform:
  wallet:
  watch:
