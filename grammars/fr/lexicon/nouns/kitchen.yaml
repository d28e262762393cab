# French nouns: kitchen.
format: 1

nouns:
  argenterie: f mass
  baril: m
  bassin: m
  bassine: f
  boîte à repas: f
  bouilloire: f
  cafetière: f
  cageot: m
  carafe: f
  cocotte-minute: {is: f, head: 1}
  conteneur: m
  couvert: {is: m, cost: 2}
  cruche: f
  cuillère à café: f
  cuillère à soupe: f
  cuillerée: f
  cure-dent: {is: m, head: 2}
  cuvette: f
  décapsuleur: m
  dessous-de-verre: {is: m, like: prix}
  entonnoir: m
  essuie-tout: {is: m, like: prix}
  étain: m mass
  flacon: m
  four à micro-ondes: m
  fût: {is: m, cost: 2}
  gamelle: f
  garde-manger: {is: m place, like: prix}
  gobelet: m
  gril: m
  grille-pain: {is: m, like: prix}
  liège: m mass
  livre de cuisine: m
  louche: {is: f, cost: 1}
  mixeur: m
  nappe: f
  ouvre-boîte: {is: m, head: 2}
  passoire: f
  pincée: f
  planche à découper: f
  porcelaine: f mass
  râpe: f
  rouleau à pâtisserie: m
  sac en plastique: m
  sachet: m
  sachet de thé: m
  salière: f
  soucoupe: f
  spatule: f
  tablier: m
  tamis: m
  tasse à thé: f
  théière: f
  thermos: m
  tire-bouchon: {is: m, head: 2}
  tonneau: m
  torchon: m
  ustensile: m
  vaisselle: f mass sg
  verre à vin: m
