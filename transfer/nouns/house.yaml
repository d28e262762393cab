# English and French nouns: house.
format: 1

nouns:
  air conditioner: [climatiseur, {fr: appareil à air conditionné, mainly: fr-en}]
  air conditioning: climatisation
  alarm: alarme
  alarm clock, awakening: réveil
  arch: [{fr: arche, cost: {fr-en: 1}}, voûte]
  ashtray: cendrier
  back door: [porte de derrière, {fr: porte arrière, mainly: fr-en}]
  backyard: [{fr: jardin, cost: {fr-en: 1}}, arrière-cour]
  balcony: balcon
  bathtub: baignoire
  bedding: literie
  bedside: chevet
  bleach: eau de Javel
  blind: store
  boiler, furnace: chaudière
  bolt: verrou, boulon
  bookshelf, bookcase: [{fr: bibliothèque, cost: {fr-en: 1}}, {fr: étagère, cost: {fr-en: 2}}]
  broom: balai
  bunk: couchette
  cabinet: {fr: armoire, cost: {fr-en: 2}}
  can: [{fr: boîte de conserve, cost: {fr-en: 1}}, canette]
  candlestick: chandelier
  cellar: cave
  chandelier: lustre
  chimney: cheminée
  clothesline: corde à linge
  coffee table: table basse
  comb: peigne
  cosmetic: cosmétique
  cradle, crib: berceau
  cushion: coussin
  dental floss: fil dentaire
  deodorant: déodorant
  detergent: [détergent, {fr: lessive, cost: {fr-en: 2}}]
  dining room: salle à manger
  dishwasher: lave-vaisselle
  dome: dôme
  doorbell: sonnette
  doormat: paillasson
  doorstep, threshold: seuil, pas de la porte
  doorway: {fr: entrée, cost: {fr-en: 2}}
  dresser: commode
  dryer: sèche-linge
  entryway: {fr: entrée, cost: {fr-en: 5}}
  facade: façade
  faucet, tap: robinet
  fire extinguisher: extincteur
  fireplace: {fr: cheminée, cost: {fr-en: 1}}
  flat, condo: {fr: appartement, cost: {fr-en: 1}}
  freezer: congélateur
  front door: [porte d'entrée, {fr: porte de devant, mainly: fr-en}]
  frying pan, skillet: poêle
  futon: futon
  garbage: ordure, déchet
  garbage can, bin: {fr: poubelle, cost: {fr-en: 2}}
  ground floor: rez-de-chaussée
  guest room: [chambre d'amis, {fr: chambre d'invités, mainly: fr-en}]
  hair dryer: sèche-cheveux
  hairbrush: brosse à cheveux
  handle, handful, doorknob: poignée
  handrail, banister, railing: [{fr: rampe, cost: {fr-en: 1}}, balustrade]
  hanger: cintre
  heater: [radiateur, {fr: chauffage, cost: {fr-en: 2}}, {fr: appareil de chauffage, mainly: fr-en}]
  heating: chauffage
  hinge: charnière
  housework: ménage
  insulation: isolation
  ironing: repassage
  jar: [bocal, {fr: pot, cost: {fr-en: 1}}]
  key ring, keychain: porte-clés
  keyhole: trou de la serrure
  Kleenex: mouchoir en papier
  lampshade: abat-jour
  lantern: lanterne
  laundry: linge, lessive
  lavatory: {fr: toilettes, cost: {fr-en: 4}}
  lid: couvercle
  light bulb, blister, bulb: ampoule
  litter: [détritus, {fr: portée, cost: {fr-en: 3}}]
  mailbox: [boîte aux lettres, {fr: boîte à lettres, mainly: fr-en}]
  mat: [{fr: tapis, cost: {fr-en: 2}}, {fr: natte, cost: {fr-en: 1}}]
  mattress: matelas
  microwave: micro-ondes
  mop: serpillière
  mug: {fr: tasse, cost: {fr-en: 1}}
  nail clipper: coupe-ongles
  nail polish: vernis à ongles
  nightstand, bedside table: table de chevet
  padlock: cadenas
  pane: {fr: vitre, cost: {fr-en: 3}}
  parasol: parasol, ombrelle
  partition: cloison
  piece of furniture: {fr: meuble, cost: {fr-en: 1}}
  pillar: pilier
  pillowcase: taie d'oreiller
  plumbing: plomberie
  porch: porche
  pot: [pot, {fr: casserole, cost: {fr-en: 2}}, {fr: marmite, mainly: fr-en}]
  quilt, comforter: couette
  rack: [{fr: étagère, cost: {fr-en: 1}}, support]
  rag: chiffon
  razor: rasoir
  remote control, remote: télécommande
  rocking chair: fauteuil à bascule
  rubbish: [{fr: ordure, cost: {fr-en: 2}}, {fr: déchet, cost: {fr-en: 3}}]
  shampoo: shampooing
  shaving cream: mousse à raser
  shed: [{fr: remise, cost: {fr-en: 1}}, hangar]
  shutter: volet
  sink: [évier, {fr: lavabo, cost: {fr-en: 1}}]
  smoke detector: détecteur de fumée
  sponge: éponge
  stairway, stairwell: [{fr: escalier, cost: {fr-en: 2}}, cage d'escalier]
  stool: tabouret
  storeroom: débarras
  stove: cuisinière appareil, poêle chauffage
  sunscreen: crème solaire
  switch: interrupteur
  terrace, patio: terrasse
  tile: carreau, tuile
  toilet paper: papier toilette
  toothbrush: brosse à dents
  toothpaste: dentifrice
  trapdoor: trappe
  trash:
    - {fr: poubelle, cost: {fr-en: 1}}
    - {fr: ordure, cost: {fr-en: 1}}
    - {fr: déchet, cost: {fr-en: 1}}
  trash can: poubelle
  tray, plateau: plateau
  tub: [{fr: baignoire, cost: {fr-en: 1}}, {fr: baquet, mainly: fr-en}]
  tweezers: pince à épiler
  vacuum cleaner: aspirateur
  veranda: véranda
  wallpaper: papier peint
  wardrobe: [armoire, {fr: garde-robe, mainly: fr-en}]
  washbasin: lavabo
  washing machine: machine à laver, lave-linge
  wastebasket: corbeille
  windowpane: {fr: vitre, cost: {fr-en: 1}}
  windowsill, sill, ledge: rebord

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / garbage.n :number sg)"
    fr: "(x / ordure.n :number pl)"
  - en: "(x / garbage.n :number sg :det mass)"
    fr: "(x / ordure.n :number pl :det indef)"
  - en: "(x / garbage.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / garbage.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    cost: {en-fr: 1}
  - en: "(x / lavatory.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    cost: {fr-en: 4}
  - en: "(x / restroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / ordure.n :number pl)"
    cost: {fr-en: 2}
  - en: "(x / rubbish.n :number sg :det mass)"
    fr: "(x / ordure.n :number pl :det indef)"
    cost: {fr-en: 2}
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 1, fr-en: 3}
  - en: "(x / rubbish.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 3}
  - en: "(x / trash.n :number sg)"
    fr: "(x / ordure.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / trash.n :number sg :det mass)"
    fr: "(x / ordure.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / trash.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 2, fr-en: 1}
  - en: "(x / trash.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    cost: {en-fr: 2, fr-en: 1}
  - en: "(x / tweezers.n :number pl)"
    fr: "(x / pince_à_épiler.n :number sg)"
  - en: "(x / washroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    cost: {fr-en: 2}
