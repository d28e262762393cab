# English and French nouns: measures.
format: 1

nouns:
  average: moyenne
  bit: [{fr: morceau, cost: {fr-en: 1}}, {fr: bout, cost: {fr-en: 1}}]
  bunch: [{fr: tas, cost: {fr-en: 1}}, bouquet, {fr: bande, cost: {fr-en: 3}}]
  centimeter: centimètre
  degree: degré, diplôme
  depth: profondeur
  dozen: douzaine
  equivalent: équivalent
  extent: [étendue, {fr: mesure, cost: {fr-en: 2}}]
  figure, digit: chiffre
  gap: [écart, {fr: fossé, cost: {fr-en: 1}}]
  grain: grain
  gram: gramme
  half: moitié
  heap: [{fr: tas, cost: {fr-en: 2}}, {fr: pile, cost: {fr-en: 2}}]
  inch: pouce mesure
  kilo: kilo
  kilogram: kilogramme
  kilometer: kilomètre
  layer: couche
  level: niveau
  limit: limite
  liter: litre
  majority: majorité
  margin: marge
  maximum: maximum
  meter: mètre
  mile: mile
  minimum: minimum
  number: nombre, numéro
  pack: {fr: paquet, cost: {fr-en: 2}}
  part: partie
  percentage: pourcentage
  pile: [tas, {fr: pile, cost: {fr-en: 1}}]
  pound: livre poids
  quantity: quantité
  quarter: quart
  reach: portée
  rest remainder, leftovers: reste
  set: [ensemble, {fr: jeu, cost: {fr-en: 1}}]
  third: tiers
  ton: tonne
  total: total
  unit: unité
  volume: volume
  whole: totalité
  width: largeur
