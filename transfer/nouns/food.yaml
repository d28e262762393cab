# English and French nouns: food.
format: 1

nouns:
  alcohol, liquor, booze: alcool
  apple: pomme
  baguette: baguette
  banana: banane
  barbecue: barbecue
  bean: haricot
  beef, ox: bœuf
  beer: bière
  biscuit: {fr: biscuit, cost: {fr-en: 1}}
  bread: pain
  breakfast: petit déjeuner
  butter: beurre
  cabbage: chou
  cake: gâteau
  candy: bonbon
  carrot: carotte
  cereal: céréale
  champagne: champagne
  cheese: fromage
  cherry: cerise
  chocolate: chocolat
  chopstick: {fr: baguette, cost: {fr-en: 1}}
  coffee: café
  cola, Coke: coca
  cookie: biscuit, cookie
  cream: crème
  cucumber: concombre
  dessert: dessert
  dinner: [dîner, {fr: repas du soir, mainly: fr-en}]
  dish: [plat, {fr: assiette, cost: {fr-en: 1}}, {fr: mets, mainly: fr-en}]
  donut: beignet
  dough: pâte
  drink:
    - boisson
    - {fr: verre, cost: {fr-en: 1}}
    - fr: verre
      if_fr: "(v / prendre.v|boire.v|offrir.v|payer.v :ARG2 (x :det indef))"
      unless_fr: "(x :ARG1-of m)"
      mainly: fr-en
      cost: -1
    - fr: verre
      if_en: "(v / have.v|buy.v|need.v|want.v :ARG2 (x :det indef :number sg))"
      unless_en: "(x :ARG1-of m)"
      mainly: en-fr
      cost: -4
  egg: œuf
  fat: graisse, gras
  flavor: [saveur, {fr: goût, cost: {fr-en: 1}}, {fr: parfum, cost: {fr-en: 4}}]
  flour: farine
  food: [nourriture, aliment, {fr: alimentation, cost: {fr-en: 1}}, bouffe]
  fruit: fruit
  fry, French fry: frite
  garlic: ail
  grape: raisin
  ham: jambon
  hamburger, burger: hamburger
  honey: miel
  hunger: faim
  ice cream: glace, crème glacée
  ice cube: glaçon
  ingredient: ingrédient
  jam: confiture
  juice: jus
  ketchup: ketchup
  lemon: citron
  lunch: [déjeuner, {fr: repas de midi, mainly: fr-en}]
  meal: repas
  meat: viande
  melon: melon
  menu: menu
  milk: lait
  mushroom: champignon
  noodle: nouille
  nut: [noix, {fr: écrou, mainly: fr-en}]
  oil:
    - huile
    - pétrole
    - fr: pétrole
      if_en: "(v / import.v|export.v|produce.v :ARG2 x)"
      mainly: en-fr
      cost: -3
  olive: olive
  onion: oignon
  orange: orange
  pasta: pâtes
  pea: petit pois, pois
  peach: pêche fruit
  peanut: cacahuète
  pear: poire
  pepper: poivre
  pie, tart: tarte
  pizza: pizza
  plum: prune
  pork, hog: porc
  potato: pomme de terre, patate
  pudding: pudding
  recipe: recette
  rice: riz
  salad: salade
  salt: sel
  sandwich: sandwich
  sauce, gravy: sauce
  slice: [tranche, {fr: rondelle, mainly: fr-en}]
  snack: [en-cas, goûter, {fr: casse-croûte, mainly: fr-en}]
  soup: soupe, potage
  spaghetti: spaghetti
  spinach: épinard
  steak: steak, bifteck
  stew: ragoût
  strawberry: fraise
  sugar: sucre
  supper: souper
  sweet: [sucrerie, {fr: bonbon, cost: {fr-en: 1}}]
  syrup: sirop
  taste: goût
  tea: thé
  thirst: soif
  toast: toast, pain grillé
  tomato: tomate
  vanilla: vanille
  vegetable, veggie: légume
  walnut: {fr: noix, cost: {fr-en: 1}}
  water: eau
  watermelon: pastèque
  whiskey: whisky
  wine: vin
  yogurt: yaourt

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / pasta.n :number sg)"
    fr: "(x / pâtes.n :number pl)"
  - en: "(x / pasta.n :number sg :det mass)"
    fr: "(x / pâtes.n :number pl :det indef)"
  - en: "(x / spaghetti.n :number sg)"
    fr: "(x / spaghetti.n :number pl)"
  - en: "(x / spaghetti.n :number sg :det mass)"
    fr: "(x / spaghetti.n :number pl :det indef)"
  - en: "(x / spinach.n :number sg)"
    fr: "(x / épinard.n :number pl)"
  - en: "(x / spinach.n :number sg :det mass)"
    fr: "(x / épinard.n :number pl :det indef)"
