# French nouns: gestures.
format: 1

nouns:
  allure: f
  appétit: m count mass
  applaudissement: m
  audience: f count mass
  baiser: m
  bisou: m
  bouchée: f
  câlin: m
  clin d'œil: m
  coiffure: f
  coup d'œil: m
  coup de main: m
  coup de pied: m
  coup de poing: m
  coupe de cheveux: f
  geste: m
  gorgée: f
  hoquet: m h
  marche: f
  massage: m
  morsure: f
  ouïe: f count mass
  pas: {is: m, cost: 2}
  piqûre: f
  poignée de main: f
  regard: m
  respiration: f mass
  rire: {is: m, cost: 1}
  rythme: m
  sanglot: m
  saut: m
  sieste: f
  soupir: m
  sueur: f mass
  tatouage: m
