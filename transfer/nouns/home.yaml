# English and French nouns: home.
format: 1

nouns:
  apartment: appartement, appart
  armchair: fauteuil
  attic, loft: grenier
  basement: sous-sol
  bath: bain
  bathroom: [salle de bains, {fr: toilettes, cost: {fr-en: 3}}]
  bed: lit
  bedroom: [{fr: chambre, cost: {fr-en: 1}}, {fr: chambre à coucher, mainly: fr-en}]
  bench: banc
  blanket: couverture
  bottle: bouteille
  bowl: [bol, {fr: gamelle, mainly: fr-en}]
  candle: bougie, chandelle, cierge
  carpet: tapis, moquette
  ceiling: plafond
  chair: chaise
  clock: horloge, pendule
  closet: [placard, {fr: armoire, cost: {fr-en: 1}}, {fr: penderie, mainly: fr-en}]
  corridor: {fr: couloir, cost: {fr-en: 1}}
  couch: [canapé, {fr: divan, mainly: fr-en}]
  cover: [{fr: couverture, cost: {fr-en: 1}}, {fr: housse, mainly: fr-en}]
  cup: [tasse, coupe, {fr: gobelet, cost: {fr-en: 1}}]
  cupboard: {fr: placard, cost: {fr-en: 1}}
  curtain: rideau
  desk:
    - {fr: bureau, cost: {fr-en: 1}}
    - fr: bureau
      if_fr: "(p / sur.prep|sous.prep :ARG2 x)"
      mainly: fr-en
      cost: -1
  door: porte
  drawer: tiroir
  elevator, lift: ascenseur
  floor:
    - sol
    - étage
    - plancher
    - {fr: terre, mainly: en-fr}
    - fr: étage
      if_en: "(x :ARG1-of (y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|upper.adj))"
      mainly: en-fr
      cost: -5
  fork: fourchette
  fridge: [frigo, {fr: réfrigérateur, cost: {fr-en: 1}}, {fr: frigidaire, mainly: fr-en}]
  furniture: meuble, mobilier
  garage: garage
  garden: jardin
  gate: portail
  glass: [verre, {fr: vitre, cost: {fr-en: 2}}]
  hallway: couloir
  home: [{fr: maison, cost: {fr-en: 1}}, foyer, domicile]
  house: maison
  key: clé, touche
  kitchen, cooking, cuisine: cuisine
  knife: couteau
  lamp: lampe
  lawn: pelouse, gazon
  living room, lounge, parlor: salon
  lock: serrure
  mirror: miroir
  napkin: [{fr: serviette, cost: {fr-en: 1}}, {fr: serviette de table, mainly: fr-en}]
  oven: four
  pan, saucepan: casserole
  pillow: oreiller
  plate: [assiette, {fr: plaque, cost: {fr-en: 1}}]
  refrigerator: [réfrigérateur, {fr: frigo, cost: {fr-en: 1}}]
  roof: toit
  room:
    - pièce
    - chambre
    - salle
    - {fr: place, cost: {fr-en: 4}}
    - {fr: espace, cost: {fr-en: 1}}
    - fr: chambre
      if_en: "(x :poss y)"
      mainly: en-fr
      cost: -6
    - fr: place
      if_en: "(x :det mass)"
      mainly: en-fr
      cost: -7
    - fr: place
      if_fr: "(x :det mass)"
      mainly: fr-en
      cost: -1
  rug: {fr: tapis, cost: {fr-en: 1}}
  shelf: étagère
  shower: douche, averse
  soap: savon
  sofa: [{fr: canapé, cost: {fr-en: 1}}, sofa]
  spoon: cuillère
  stairs, staircase: escalier
  table: [table, {fr: tableau, cost: {fr-en: 1}}]
  toilet, restroom, washroom: toilettes
  towel: serviette
  vase: vase
  wall: [mur, {fr: paroi, mainly: fr-en}, {fr: muraille, mainly: fr-en}]
  window: fenêtre, vitre
  yard: [{fr: jardin, cost: {fr-en: 2}}, cour]

rules:
  - en: "(x / bathroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    cost: {en-fr: 1, fr-en: 3}
  - en: "(x / furniture.n :number sg)"
    fr: "(x / meuble.n :number pl)"
  - en: "(x / furniture.n :number sg :det mass)"
    fr: "(x / meuble.n :number pl :det indef)"
  - en: "(x / stairs.n :number pl)"
    fr: "(x / escalier.n :number sg)"
  - en: "(x / toilet.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
