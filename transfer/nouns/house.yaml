# English and French nouns: house.
format: 1

nouns:
  air conditioner: climatiseur
  air conditioning: climatisation
  alarm: alarme
  alarm clock: réveil
  ashtray: cendrier
  backyard: [{fr: jardin, cost: {fr-en: 1}}, arrière-cour]
  balcony: balcon
  bathtub, tub: baignoire
  bookshelf, bookcase: [{fr: bibliothèque, cost: {fr-en: 1}}, {fr: étagère, cost: {fr-en: 1}}]
  broom: balai
  can: canette, boîte de conserve
  cellar: cave
  comb: peigne
  cradle: berceau
  dining room: salle à manger
  dishwasher: lave-vaisselle
  doorbell: sonnette
  dresser: commode
  faucet, tap: robinet
  fireplace, chimney: cheminée
  freezer: congélateur
  front door: porte d'entrée
  frying pan: poêle
  garbage, trash: ordure, déchet
  handle, handful, doorknob: poignée
  heater: [radiateur, {fr: chauffage, cost: {fr-en: 1}}]
  heating: chauffage
  housework: ménage
  jar: [bocal, {fr: pot, cost: {fr-en: 1}}]
  laundry: linge, lessive
  lid: couvercle
  light bulb, bulb: ampoule
  mailbox: boîte aux lettres
  mattress: matelas
  microwave: micro-ondes
  mug: {fr: tasse, cost: {fr-en: 1}}
  pot: [pot, {fr: casserole, cost: {fr-en: 1}}]
  razor: rasoir
  remote control, remote: télécommande
  rubbish: [{fr: ordure, cost: {fr-en: 2}}, {fr: déchet, cost: {fr-en: 3}}]
  shampoo: shampooing
  shutter: volet
  sink: évier, lavabo
  sponge: éponge
  stool: tabouret
  stove: cuisinière appareil, poêle chauffage
  switch: interrupteur
  terrace, patio: terrasse
  toilet paper: papier toilette
  toothbrush: brosse à dents
  toothpaste: dentifrice
  trash can, garbage can, bin: poubelle
  tray: plateau
  wardrobe, cabinet: armoire
  washing machine: machine à laver, lave-linge
  windowpane, pane: {fr: vitre, cost: {fr-en: 1}}

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / garbage.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / garbage.n :number sg)"
    fr: "(x / ordure.n :number pl)"
  - en: "(x / restroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 1, fr-en: 3}
  - en: "(x / rubbish.n :number sg)"
    fr: "(x / ordure.n :number pl)"
    cost: {fr-en: 2}
  - en: "(x / trash.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / trash.n :number sg)"
    fr: "(x / ordure.n :number pl)"
    cost: {fr-en: 1}
