# English and French nouns: kitchen.
format: 1

nouns:
  apron: tablier
  barrel: tonneau, baril
  basin: bassin, bassine, cuvette
  blender, mixer: mixeur
  bottle opener: décapsuleur
  can opener: ouvre-boîte
  carton: [{fr: carton, cost: {fr-en: 1}}, {fr: brique, cost: {fr-en: 1}}]
  china, porcelain: porcelaine
  coaster: dessous-de-verre
  coffee maker, coffeepot: cafetière
  container: récipient, conteneur
  cookbook: [livre de cuisine, {fr: livre de recettes, mainly: fr-en}]
  cooker: {fr: cuisinière appareil, cost: {fr-en: 1}}
  cork: bouchon, liège
  corkscrew: tire-bouchon
  crate: [{fr: caisse, cost: {fr-en: 1}}, cageot]
  cutlery, silverware: couvert, argenterie
  cutting board: planche à découper
  dishcloth, dish towel: torchon
  dishes: vaisselle
  flask: flacon
  funnel: entonnoir
  grater: râpe
  grill: gril
  jug: [cruche, {fr: pichet, cost: {fr-en: 1}}, carafe]
  keg: fût
  kettle: bouilloire
  ladle: louche
  lunchbox: [boîte à repas, {fr: gamelle, cost: {fr-en: 1}}]
  microwave oven: four à micro-ondes
  packet: [{fr: paquet, cost: {fr-en: 3}}, {fr: sachet, cost: {fr-en: 1}}]
  pantry: garde-manger
  paper cup: {fr: gobelet, cost: {fr-en: 2}}
  paper towel: essuie-tout
  pinch: pincée
  plastic bag: sac en plastique
  pressure cooker: [cocotte-minute, {fr: autocuiseur, mainly: fr-en}]
  rolling pin: rouleau à pâtisserie
  sack: {fr: sac, cost: {fr-en: 1}}
  salt shaker: salière
  saucer: soucoupe
  sieve: tamis
  spatula: spatule
  spoonful: cuillerée
  strainer, colander: passoire
  tablecloth: nappe
  tablespoon: cuillère à soupe
  tea bag: sachet de thé
  teacup: tasse à thé
  teapot: théière
  teaspoon: cuillère à café
  thermos: thermos
  tin: boîte de conserve, étain
  toaster: grille-pain
  toothpick: cure-dent
  tumbler: gobelet
  utensil: ustensile
  wineglass: verre à vin

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / cutlery.n :number sg)"
    fr: "(x / couvert.n :number pl)"
  - en: "(x / cutlery.n :number sg :det mass)"
    fr: "(x / couvert.n :number pl :det indef)"
  - en: "(x / dishes.n :number pl)"
    fr: "(x / vaisselle.n :number sg)"
    cost: {en-fr: -0.5}
  - en: "(x / silverware.n :number sg)"
    fr: "(x / couvert.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / silverware.n :number sg :det mass)"
    fr: "(x / couvert.n :number pl :det indef)"
    cost: {fr-en: 1}
