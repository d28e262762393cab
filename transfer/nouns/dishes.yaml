# English and French nouns: dishes.
format: 1

nouns:
  aperitif: apéritif
  appetizer: [{fr: entrée, cost: {fr-en: 1}}, hors-d'œuvre]
  apple juice: jus de pomme
  apple pie: tarte aux pommes
  bacon: bacon, lard
  bagel: bagel
  beverage: {fr: boisson, cost: {fr-en: 1}}
  birthday cake: gâteau d'anniversaire
  boiled egg, hard-boiled egg: œuf dur
  bourbon: bourbon
  brandy, cognac: cognac, eau-de-vie
  broth: bouillon
  brownie: brownie
  brunch: brunch
  buffet: buffet
  cappuccino: cappuccino
  caramel: caramel
  caviar: caviar
  cheeseburger: cheeseburger
  cheesecake: [cheesecake, {fr: gâteau au fromage, mainly: fr-en}]
  chewing gum: {fr: chewing-gum, cost: {fr-en: 1}}
  chocolate bar: barre de chocolat, tablette de chocolat
  chop, cutlet: côtelette
  cider: cidre
  cocktail: cocktail
  cracker: biscuit salé
  crisp: {fr: chips, cost: {fr-en: 2}}
  croissant: croissant
  crumb: miette
  crust: croûte
  custard: crème anglaise
  dairy product: produit laitier
  drinking water: eau potable
  espresso: expresso
  fast food: restauration rapide, fast-food
  fasting, fast: jeûne
  fried egg: œuf au plat
  fruit juice: jus de fruits
  gin: gin
  gingerbread: pain d'épices
  groceries: [{fr: course, mainly: en-fr}, {fr: provision, cost: {fr-en: 1}}]
  herbal tea: tisane
  hot chocolate: chocolat chaud
  hot dog: hot-dog
  iced tea: thé glacé
  jelly: gelée
  junk food: malbouffe
  lasagna: lasagnes
  lemonade: limonade
  liqueur: liqueur
  loaf: [miche, {fr: pain, cost: {fr-en: 1}}]
  lollipop: sucette
  macaroni: macaroni
  main course: plat principal
  maple syrup: sirop d'érable
  marmalade: marmelade
  marshmallow: guimauve
  martini: martini
  mashed potatoes: purée
  meatball: boulette
  milkshake: milk-shake
  mineral water: eau minérale
  muffin: muffin
  oatmeal, porridge: flocons d'avoine, bouillie
  omelet: omelette
  orange juice: jus d'orange
  pancake, crepe: crêpe
  pâté: pâté
  peanut butter: beurre de cacahuète
  popcorn: pop-corn
  portion, serving, helping: portion
  potato chip: chips
  pretzel: bretzel
  quiche: quiche
  ramen: ramen
  ration: ration
  refreshment: rafraîchissement
  roast: rôti
  roast beef: rosbif
  roll: [rouleau, {fr: petit pain, cost: {fr-en: 1}}]
  rum: rhum
  sake drink: saké
  salami: saucisson
  sausage: [saucisse, {fr: saucisson, cost: {fr-en: 1}}]
  scrambled egg: œuf brouillé
  seafood: fruits de mer
  slice of bread: tranche de pain, tartine
  soda, soft drink: soda
  sorbet: sorbet
  starter: [{fr: entrée, cost: {fr-en: 4}}, {fr: hors-d'œuvre, cost: {fr-en: 1}}]
  sushi: sushi
  taco: taco
  tap water: eau du robinet
  tequila: tequila
  venison: gibier
  vodka: vodka
  waffle: gaufre
  whipped cream: crème fouettée, chantilly

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / lasagna.n :number sg)"
    fr: "(x / lasagnes.n :number pl)"
  - en: "(x / lasagna.n :number sg :det mass)"
    fr: "(x / lasagnes.n :number pl :det indef)"
  - en: "(x / macaroni.n :number sg)"
    fr: "(x / macaroni.n :number pl)"
  - en: "(x / macaroni.n :number sg :det mass)"
    fr: "(x / macaroni.n :number pl :det indef)"
  - en: "(x / mashed_potatoes.n :number pl)"
    fr: "(x / purée.n :number sg)"
  - en: "(x / oatmeal.n :number sg)"
    fr: "(x / flocons_d'avoine.n :number pl)"
  - en: "(x / oatmeal.n :number sg :det mass)"
    fr: "(x / flocons_d'avoine.n :number pl :det indef)"
  - en: "(x / porridge.n :number sg)"
    fr: "(x / flocons_d'avoine.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / porridge.n :number sg :det mass)"
    fr: "(x / flocons_d'avoine.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / seafood.n :number sg)"
    fr: "(x / fruits_de_mer.n :number pl)"
  - en: "(x / seafood.n :number sg :det mass)"
    fr: "(x / fruits_de_mer.n :number pl :det indef)"
  - en: "(x / sushi.n :number sg)"
    fr: "(x / sushi.n :number pl)"
  - en: "(x / sushi.n :number sg :det mass)"
    fr: "(x / sushi.n :number pl :det indef)"
