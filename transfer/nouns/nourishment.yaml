# English and French nouns: nourishment.
format: 1

nouns:
  air pollution: pollution de l'air
  apple core: trognon
  apple sauce: compote
  apple seed: pépin de pomme
  applesauce: {fr: compote, cost: {fr-en: 1}}
  bad weather: mauvais temps, intempéries
  bee sting: piqûre d'abeille
  brioche: brioche
  carbon monoxide: monoxyde de carbone
  cat food: nourriture pour chat
  coral reef: récif de corail, barrière de corail
  cornfield: champ de maïs
  costume party: fête costumée
  cotton candy: barbe à papa
  cougar: puma
  cough drop: pastille pour la toux
  cough syrup: sirop contre la toux
  crude oil: pétrole brut
  dinner party: {fr: dîner, mainly: en-fr}
  dog food: nourriture pour chien
  doggy: toutou
  draft beer: bière pression
  drinking binge: beuverie
  earthworm: ver de terre
  Easter egg: œuf de Pâques
  eating habit: habitude alimentaire
  egg white: blanc d'œuf
  egg yolk: {fr: jaune d'œuf, mainly: en-fr}
  electric power: énergie électrique
  endangered species: espèce en voie de disparition, espèce menacée
  farewell party: fête d'adieu
  filling: garniture
  fine weather: {fr: beau temps, cost: {fr-en: 2}}
  fir tree: {fr: sapin, mainly: en-fr}
  fishbone: arête
  flower pot: {fr: pot de fleurs, mainly: en-fr}
  fossil fuel: combustible fossile
  fresh water: eau douce
  fruit tree: arbre fruitier
  garden party: garden-party
  goat cheese: fromage de chèvre
  good weather: beau temps
  ground beef: bœuf haché
  hailstone: grêlon
  housewarming party: pendaison de crémaillère
  ice age: période glaciaire
  ice cream cone: cornet de glace
  ice water: eau glacée
  insect bite: piqûre d'insecte
  instant coffee: café instantané
  living thing: {fr: être vivant, mainly: en-fr}
  manatee: lamantin
  maple tree: {fr: érable, mainly: en-fr}
  mosquito bite: piqûre de moustique
  natural disaster: catastrophe naturelle
  nice weather: {fr: beau temps, cost: {fr-en: 1}}
  night sky: ciel nocturne
  nuclear energy: {fr: énergie nucléaire, cost: {fr-en: 1}}
  nuclear power: énergie nucléaire
  oak tree: {fr: chêne, mainly: en-fr}
  olive branch: branche d'olivier
  pine cone: pomme de pin
  rockslide: éboulement, chute de pierres
  sauerkraut: choucroute
  sea turtle: tortue de mer
  side dish: accompagnement
  soft-boiled egg: œuf à la coque
  solar energy: {fr: énergie solaire, cost: {fr-en: 1}}
  solar power: énergie solaire
  sparkling water: eau gazeuse
  spring roll: rouleau de printemps
  stray cat: chat errant
  stray dog: chien errant
  surprise party: fête surprise
  sweetener: édulcorant
  tarantula: tarentule
  tomato sauce: sauce tomate
  water pollution: pollution de l'eau
  wavelength: longueur d'onde
  wedding cake: gâteau de mariage
  wine list: carte des vins

rules:
  - {en: "(x / bad_weather.n :number sg)", fr: "(x / intempéries.n :number pl)", cost: {en-fr: 1}}
  - en: "(x / bad_weather.n :number sg :det mass)"
    fr: "(x / intempéries.n :number pl :det indef)"
    cost: {en-fr: 1}
  - {en: "(x / darkness.n :number sg)", fr: "(x / ténèbres.n :number pl)", mainly: fr-en}
  - en: "(x / darkness.n :number sg :det mass)"
    fr: "(x / ténèbres.n :number pl :det indef)"
    mainly: fr-en
