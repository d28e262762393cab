# French nouns: produce.
format: 1

nouns:
  abricot: m
  amande: f
  ananas: m count mass
  artichaut: m
  asperge: f
  assaisonnement: m count mass
  aubergine: f count mass
  avocat (fruit): {is: m, cost: 1}
  basilic: m mass
  betterave: f
  brocoli: m
  cacao: m mass
  canneberge: f
  cannelle: f mass
  céleri: m mass
  châtaigne: f
  chou de Bruxelles: m
  chou-fleur: m count mass
  citron vert: {is: m, head: 1 2}
  citrouille: f count mass
  cornichon: m
  courge: f count mass
  courgette: f
  curry: m count mass
  épice: f count mass
  fibre: f count mass
  figue: f
  framboise: f
  gingembre: m mass
  gluten: m mass
  haricot vert: {is: m h, head: 1 2}
  huile d'olive: f mass
  jaune d'œuf: {is: m, also: [jaune d'œufs]}
  kaki: m
  kiwi: m
  laitue: f count mass
  levure: f mass
  mandarine: f
  mangue: f
  margarine: f mass
  mayonnaise: f mass
  menthe: f mass
  moutarde: f mass
  mûre: {is: f, cost: 1}
  muscade: f mass
  myrtille: f
  navet: m
  noisette: f
  noix de coco: f count mass
  pamplemousse: m count mass
  papaye: f
  paprika: m mass
  patate douce: {is: f, head: 1 2}
  pelure: f count mass
  persil: m mass
  piment: m count mass
  pistache: f
  poireau: m
  pois chiche: {is: m, head: 1 2}
  poivron: m
  potiron: m count mass
  pruneau: m
  radis: m
  raisin sec: {is: m, head: 1 2}
  sauce soja: f mass
  thym: m mass
  tofu: m mass
  vinaigre: m mass
  vinaigrette: f count mass
