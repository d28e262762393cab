# English and French nouns: transport.
format: 1

nouns:
  air travel: voyage en avion
  airliner: avion de ligne
  airplane accident: {fr: accident d'avion, cost: {fr-en: 1}}
  airplane crash: {fr: accident d'avion, cost: {fr-en: 2}}
  airplane ticket: {fr: billet d'avion, mainly: en-fr}
  aisle seat: place côté couloir
  arrival time: heure d'arrivée
  automobile accident: {fr: accident de voiture, mainly: en-fr}
  biker: motard
  blinker: {fr: clignotant, cost: {fr-en: 1}}
  bus ticket: ticket de bus
  camper: campeur, campeuse
  car crash: {fr: accident de voiture, mainly: en-fr}
  car door: portière
  car seat: siège auto
  carry-on luggage: bagages à main
  closing time: heure de fermeture
  cruise ship: bateau de croisière
  departure time: heure de départ
  dining car: wagon-restaurant
  dinner time: {fr: heure du dîner, mainly: en-fr}
  driver license: {fr: permis de conduire, mainly: en-fr}
  driving licence: {fr: permis de conduire, mainly: en-fr}
  driving license: {fr: permis de conduire, mainly: en-fr}
  driving test: examen de conduite
  first class: première classe
  fork in the road: bifurcation, embranchement
  freight train: train de marchandises
  front seat: siège avant
  gas tank: réservoir d'essence
  gearbox: boîte de vitesses
  green light: feu vert
  guided tour: visite guidée
  hand luggage: {fr: bagages à main, cost: {fr-en: 1}}
  jalopy: guimbarde
  jet plane: avion à réaction
  lunch time: {fr: heure du déjeuner, mainly: en-fr}
  manual transmission: {fr: boîte manuelle, cost: {fr-en: 1}}
  model airplane: {fr: maquette d'avion, cost: {fr-en: 1}}
  model plane: maquette d'avion
  motorcyclist: {fr: motard, cost: {fr-en: 1}}
  paper airplane: avion en papier, avion de papier
  paper plane: [{fr: avion en papier, cost: {fr-en: 1}}, {fr: avion de papier, cost: {fr-en: 1}}]
  parking meter: parcmètre
  parking place: {fr: place de parking, mainly: en-fr}
  parking spot: {fr: place de parking, mainly: en-fr}
  plane crash: accident d'avion
  race car: voiture de course
  racing car: {fr: voiture de course, cost: {fr-en: 1}}
  railroad crossing: passage à niveau
  railroad station: {fr: gare, mainly: en-fr}
  railroad track: voie ferrée, voie de chemin de fer
  rental car: voiture de location
  road map: carte routière
  road work: travaux routiers
  roof rack: galerie de toit
  school trip: voyage scolaire
  slowdown: ralentissement
  space shuttle: navette spatiale
  steam engine: machine à vapeur
  steam train: train à vapeur
  stick shift: boîte manuelle
  street sign: {fr: panneau de signalisation, mainly: en-fr}
  tourist attraction: attraction touristique
  traffic rule: règle de circulation
  traffic sign: {fr: panneau de signalisation, mainly: en-fr}
  traffic signal: {fr: feu de signalisation, mainly: en-fr}
  train track: [{fr: voie ferrée, cost: {fr-en: 1}}, {fr: voie de chemin de fer, cost: {fr-en: 1}}]
  turn signal: clignotant
  window seat: place côté fenêtre
  world map: carte du monde

rules:
  - {en: "(x / carry-on_luggage.n :number sg)", fr: "(x / bagages_à_main.n :number pl)"}
  - en: "(x / carry-on_luggage.n :number sg :det mass)"
    fr: "(x / bagages_à_main.n :number pl :det indef)"
  - en: "(x / hand_luggage.n :number sg)"
    fr: "(x / bagages_à_main.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / hand_luggage.n :number sg :det mass)"
    fr: "(x / bagages_à_main.n :number pl :det indef)"
    cost: {fr-en: 1}
  - {en: "(x / road_work.n :number sg)", fr: "(x / travaux_routiers.n :number pl)"}
  - en: "(x / road_work.n :number sg :det mass)"
    fr: "(x / travaux_routiers.n :number pl :det indef)"
