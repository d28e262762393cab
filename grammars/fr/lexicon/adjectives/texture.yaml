# French adjectives: texture.
format: 1

adjectives:
  acide:
  aigre:
  amer:
  bio:
  boueux:
  bouilli:
  brûlé:
  cahoteux:
  collant:
  congelé:
  crasseux:
  crémeux:
  croquant:
  croustillant:
  cru:
  cuit:
  doux:
  duveteux:
  en bois:
  en conserve:
  en laine:
  en plastique:
  épicé:
  fluide:
  fondu:
  frais:
  frit:
  fumé:
  gelé:
  glacé:
  glissant:
  gluant:
  graisseux:
  grillé:
  humide:
  immaculé:
  juteux:
  liquide:
  lisse:
  malodorant:
  métallique:
  moelleux:
  moisi:
  moite:
  mou:
  mouillé:
  mûr:
  nourrissant:
  nutritif:
  odorant:
  organique:
  parfumé:
  pourri:
  poussiéreux:
  propre:
  puant:
  rassis:
  rôti:
  rouillé:
  rugueux:
  salé:
  sale:
  sec:
  séché:
  solide:
  soyeux:
  sucré:
  surgelé:
  taché:
  tiède:
  trempé:
  trop cuit:
