# English and French nouns: travel.
format: 1

nouns:
  adventure: aventure
  airport: aéroport
  arrival: arrivée
  automobile: automobile
  backpack: sac à dos
  bicycle, bike: vélo, bicyclette
  boat: bateau
  brake: frein
  bus: bus, autobus
  bus stop: arrêt de bus, arrêt d'autobus
  car: voiture, auto, bagnole
  customs: douane
  departure: départ
  destination: destination
  driver's license: permis de conduire
  excursion: excursion
  expedition: expédition
  flight, theft, robbery: vol
  fuel: carburant
  gas station: station-service
  helicopter: hélicoptère
  inn: auberge
  landing: atterrissage
  license, permit: permis
  lighthouse, headlight: phare
  luggage, baggage: bagages
  motel: motel
  motorcycle: moto
  parking lot, car park: parking
  passport: passeport
  plane, airplane: avion
  platform: quai, plateforme
  port, harbor: port
  raft: radeau
  railroad, railway: chemin de fer
  reservation: réservation
  return: retour
  ride: [{fr: tour, cost: {fr-en: 2}}, trajet, {fr: balade, cost: {fr-en: 2}}]
  rocket: fusée
  sail: voile
  seat: [siège, {fr: place, cost: {fr-en: 1}}]
  seat belt: ceinture de sécurité
  ship: navire, vaisseau
  shortcut: raccourci
  shuttle: navette
  speed: vitesse
  station: gare, station
  stay: séjour
  steering wheel: volant
  stop: arrêt
  stroll: [{fr: balade, cost: {fr-en: 1}}, {fr: marche, cost: {fr-en: 2}}]
  subway: métro
  suitcase: valise
  takeoff: décollage
  tank: réservoir, char
  taxi, cab: taxi
  tent: tente
  ticket: billet, ticket
  tire: pneu
  tour: [{fr: visite, cost: {fr-en: 1}}, tournée, {fr: tour, cost: {fr-en: 3}}]
  tourism: tourisme
  traffic: circulation, trafic
  traffic jam: embouteillage, bouchon
  traffic light: [feu de signalisation, {fr: feu, cost: {fr-en: 1}}, {fr: feu rouge, only: fr-en}]
  train: train
  train station, railway station: {fr: gare, cost: {fr-en: 1}}
  transportation, transport: transport
  trip, journey: voyage
  truck: camion
  trunk: coffre, tronc, malle
  vacation, holiday: vacances
  van: camionnette, fourgon
  vehicle: véhicule
  visa: visa
  visit: visite
  walk: [promenade, balade, {fr: marche, cost: {fr-en: 1}}]
  wheel: roue
  windshield: pare-brise
  wreck: épave

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / baggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / customs.n :number pl)"
    fr: "(x / douane.n :number sg)"
  - en: "(x / holiday.n :number sg)"
    fr: "(x / vacances.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / luggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
  - en: "(x / vacation.n :number sg)"
    fr: "(x / vacances.n :number pl)"
