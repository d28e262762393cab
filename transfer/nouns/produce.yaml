# English and French nouns: produce.
format: 1

nouns:
  almond: amande
  apricot: abricot
  artichoke: artichaut
  asparagus: asperge
  avocado: avocat fruit
  basil: basilic
  beet: betterave
  bell pepper, green pepper: poivron
  blackberry: mûre
  blueberry: myrtille
  broccoli: brocoli
  Brussels sprout: chou de Bruxelles
  cauliflower: chou-fleur
  celery: céleri
  chestnut: [châtaigne, {fr: marron, cost: {fr-en: 1}}]
  chickpea: pois chiche
  chili, hot pepper: piment
  cinnamon: cannelle
  cocoa: cacao
  coconut: noix de coco
  cranberry: canneberge
  curry: curry
  eggplant: aubergine
  fiber: fibre
  fig: figue
  ginger: gingembre
  gluten: gluten
  grapefruit: pamplemousse
  green bean: haricot vert
  hazelnut: noisette
  kiwi: kiwi
  leek: poireau
  lentil: {fr: lentille, cost: {fr-en: 1}}
  lettuce: laitue
  lime: citron vert
  mango: mangue
  margarine: margarine
  mayonnaise: mayonnaise
  mint: menthe
  mustard: moutarde
  nutmeg: muscade
  olive oil: huile d'olive
  papaya: papaye
  paprika: paprika
  parsley: persil
  peel: [pelure, {fr: peau, cost: {fr-en: 1}}]
  persimmon: kaki
  pickle: cornichon
  pineapple: ananas
  pistachio: pistache
  prune: pruneau
  pumpkin: citrouille, potiron
  radish: radis
  raisin: raisin sec
  raspberry: framboise
  salad dressing, dressing: vinaigrette
  seasoning: assaisonnement
  soy sauce: [sauce soja, {fr: sauce de soja, mainly: fr-en}]
  spice: épice
  squash: courge
  sweet potato: patate douce
  tangerine: mandarine
  thyme: thym
  tofu: tofu
  turnip: navet
  vinegar: vinaigre
  yeast: levure
  yolk: jaune d'œuf
  zucchini: courgette

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / asparagus.n :number sg)"
    fr: "(x / asperge.n :number pl)"
  - en: "(x / asparagus.n :number sg :det mass)"
    fr: "(x / asperge.n :number pl :det indef)"
  - en: "(x / broccoli.n :number sg)"
    fr: "(x / brocoli.n :number pl)"
  - en: "(x / broccoli.n :number sg :det mass)"
    fr: "(x / brocoli.n :number pl :det indef)"
