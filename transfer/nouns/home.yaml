# English and French nouns: home.
format: 1

nouns:
  apartment: appartement, appart
  armchair: fauteuil
  attic, loft: grenier
  basement: sous-sol
  bath: bain
  bathroom: salle de bains
  bed: lit
  bedroom: chambre
  bench: banc
  blanket, cover: couverture
  bottle: bouteille
  bowl: bol
  candle: bougie, chandelle, cierge
  carpet: tapis, moquette
  ceiling: plafond
  chair: chaise
  clock: horloge, pendule
  closet, cupboard: placard
  corridor, hallway: couloir
  cup: tasse, coupe
  curtain: rideau
  door: porte
  drawer: tiroir
  elevator, lift: ascenseur
  floor: sol, étage, plancher
  fork: fourchette
  furniture: meuble, mobilier
  garage: garage
  garden: jardin
  gate: portail
  glass: verre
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
  oven: four
  pan, saucepan: casserole
  pillow: oreiller
  plate: [assiette, {fr: plaque, cost: {fr-en: 1}}]
  refrigerator, fridge: réfrigérateur, frigo
  roof: toit
  room: [pièce, {fr: chambre, cost: {fr-en: 1}}, salle]
  rug: {fr: tapis, cost: {fr-en: 1}}
  shelf: étagère
  shower: douche, averse
  soap: savon
  sofa, couch: canapé
  spoon: cuillère
  staircase, stairs: escalier
  table: table
  toilet, restroom, washroom, lavatory: toilettes
  towel, napkin: serviette
  vase: vase
  wall: mur
  window: fenêtre, vitre
  yard, courtyard: cour

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / furniture.n :number sg)"
    fr: "(x / meuble.n :number pl)"
  - en: "(x / stairs.n :number pl)"
    fr: "(x / escalier.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / toilet.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
