# French adjectives: texture.
format: 1

adjectives:
  acide:
  aigre:
  amer: [after, {is: before attributive, cost: 0.3}]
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
  doux: [plain pp:avec after, {is: before attributive, cost: 0.3}]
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
  sale: [after, {is: before attributive, cost: 0.3}]
  sec:
  séché:
  solide: [after, {is: before attributive, cost: 0.3}]
  soyeux:
  sucré:
  surgelé:
  taché: plain pp:de
  tiède:
  trempé:
  trop cuit:
