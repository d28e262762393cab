# English and French nouns: food.
format: 1

nouns:
  alcohol: alcool
  apple: pomme
  banana: banane
  bean: haricot
  beef: bœuf
  beer: bière
  bread: pain
  breakfast: petit déjeuner
  butter: beurre
  cake: gâteau
  candy: bonbon
  carrot: carotte
  cheese: fromage
  cherry: cerise
  chocolate: chocolat
  coffee: café
  cookie, biscuit: biscuit
  cream: crème
  dessert: dessert
  dinner: dîner
  dish: plat
  drink: boisson
  egg: œuf
  flour: farine
  food: nourriture
  fruit: fruit
  grape: raisin
  ham: jambon
  honey: miel
  hunger: faim
  ice cream: {fr: glace, cost: {fr-en: 1}}
  jam: confiture
  juice: jus
  lemon: citron
  lunch: déjeuner
  meal: repas
  meat: viande
  menu: menu
  milk: lait
  mushroom: champignon
  oil: huile, pétrole
  onion: oignon
  orange: orange
  peach: pêche fruit
  pear: poire
  pepper: poivre
  pie: tarte
  pizza: pizza
  pork: {fr: porc, cost: {fr-en: 1}}
  potato: pomme de terre
  recipe: recette
  rice: riz
  salad: salade
  salt: sel
  sandwich: sandwich
  sauce: sauce
  slice: tranche
  soup: soupe
  strawberry: fraise
  sugar: sucre
  taste: goût
  tea: thé
  thirst: soif
  tomato: tomate
  vegetable: légume
  water: eau
  wine: vin
  yogurt: yaourt
