# French nouns: gestures.
format: 1

nouns:
  acclamation: f
  allure: f
  appétit: m count mass
  applaudissement: m
  audience: f count mass
  baffe: f
  baignade: f
  bâillement: m
  baiser: m
  battement de cœur: m
  bisou: m
  bond: m
  bouchée: f
  bouffée: f
  bronzage: m
  câlin: m
  caresse: f
  claque: f
  clin d'œil: m
  coiffure: f
  coup d'œil: {is: m, also: [coup-d'œil]}
  coup de main: m
  coup de pied: m
  coup de poing: {is: m, also: [coup de poings]}
  coupe de cheveux: f
  égratignure: f
  éternuement: m
  étreinte: f
  fessée: f
  froncement de sourcils: m
  galipette: f
  gémissement: m
  geste: m
  gifle: f
  gorgée: f
  grimace: f
  haussement d'épaules: m h
  hochement de tête: m h
  hoquet: m h
  jet: m
  lancer: {is: m, cost: 2}
  marche: {is: f count mass, cost: 0.5, generating cost: -0.5}
  massage: m
  morsure: f
  motion: f count mass
  ouïe: f count mass
  ovation: f
  pas: {is: m, cost: 3, generating cost: -3}
  piqûre: f
  plongeon: m
  poigne: f
  poignée de main: f
  pompe: f
  pose: {is: f, cost: 2}
  posture: f
  poussée: f
  prise: {is: f, cost: 0.5}
  rasage: m
  rayure: f
  regard: m
  respiration: f mass
  rire: {is: m, cost: 1, generating cost: -1}
  ronflement: m
  rythme: m count mass
  sanglot: m
  saut: m
  saut périlleux: {is: m, head: 1 2}
  sieste: f
  signe de tête: m
  soupir: m
  sueur: f mass
  tatouage: m
