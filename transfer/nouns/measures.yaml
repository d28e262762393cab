# English and French nouns: measures.
format: 1

nouns:
  acre: acre
  average: moyenne
  batch: lot
  bit: [{fr: morceau, cost: {fr-en: 1}}, {fr: bout, cost: {fr-en: 2}}]
  bunch:
    - {fr: tas, cost: {fr-en: 1}}
    - {fr: bouquet, cost: {fr-en: 1}}
    - {fr: bande, cost: {fr-en: 4}}
  centimeter: centimètre
  cluster: grappe, amas
  count: [{fr: compte, cost: {fr-en: 1}}, décompte]
  countdown: compte à rebours
  dash: tiret
  degree: degré, diplôme
  depth: profondeur
  digit: {fr: chiffre, cost: {fr-en: 1}}
  double: double
  dozen: douzaine
  equivalent: équivalent
  extent: [étendue, {fr: mesure, cost: {fr-en: 2}}]
  figure: [chiffre, {fr: silhouette, cost: {fr-en: 1}}, {fr: figure, cost: {fr-en: 1}}]
  gallon: gallon
  gap: [écart, {fr: fossé, cost: {fr-en: 1}}]
  grain: grain
  gram: gramme
  half: moitié
  heap: [{fr: tas, cost: {fr-en: 3}}, {fr: pile, cost: {fr-en: 3}}]
  hectare: hectare
  inch: pouce mesure
  interval: intervalle
  kilo: kilo
  kilogram: kilogramme
  kilometer: kilomètre
  layer, diaper, nappy: couche
  level: niveau
  limit: limite
  liter: litre
  lot: [{fr: tas, cost: {fr-en: 2}}, {fr: lot, cost: {fr-en: 1}}]
  majority: majorité
  margin: marge
  maximum: maximum
  meter: mètre, compteur
  mile: mile
  milligram: milligramme
  milliliter: millilitre
  millimeter: millimètre
  minimum: minimum
  multitude: multitude
  number:
    - nombre
    - numéro
    - fr: numéro
      if_en: "(x :poss y)"
      mainly: en-fr
      cost: -3
    - fr: numéro
      if_en: "(x :compound y)"
      mainly: en-fr
      cost: -4
    - fr: numéro
      if_en: "(x :ARG1-of (y / wrong.adj))"
      mainly: en-fr
      cost: -5
  odds: {fr: chance, mainly: en-fr}
  ounce: once
  pack: [{fr: paquet, cost: {fr-en: 2}}, meute]
  part: [partie, {fr: rôle, cost: {fr-en: 1}}, {fr: part, cost: {fr-en: 2}}]
  percentage: pourcentage
  pile: [tas, {fr: pile, cost: {fr-en: 2}}]
  pint: pinte
  pound: livre poids
  quantity: quantité
  quarter: quart
  quota: quota
  range: [gamme, {fr: portée, cost: {fr-en: 2}}, {fr: chaîne, cost: {fr-en: 2}}]
  rapidity: rapidité
  reach: portée
  rest remainder, leftovers, remainder: reste
  scope: [{fr: portée, cost: {fr-en: 1}}, envergure]
  segment: segment
  set: [{fr: ensemble, cost: {fr-en: 1}}, {fr: jeu, cost: {fr-en: 2}}, {fr: set, mainly: fr-en}]
  square kilometer: kilomètre carré
  square meter: mètre carré
  stack: {fr: pile, cost: {fr-en: 1}}
  thickness: épaisseur
  third: tiers
  ton: tonne
  total: total
  totality: totalité
  unit, unity: unité
  volt: volt
  volume: volume, tome
  watt: watt
  width: largeur
