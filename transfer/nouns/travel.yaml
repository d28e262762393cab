# English and French nouns: travel.
format: 1

nouns:
  adventure: aventure
  airport: aéroport
  arrival: arrivée
  bicycle, bike: vélo, bicyclette
  boat: bateau
  bus: bus, autobus
  car: voiture
  departure: départ
  flight: vol
  license: permis
  luggage, baggage: bagages
  map: {fr: carte, cost: {fr-en: 1}}
  motorcycle: moto
  passport: passeport
  plane, airplane: avion
  port, harbor: port
  reservation: réservation
  return: retour
  seat: [siège, {fr: place, cost: {fr-en: 1}}]
  ship: navire
  speed: vitesse
  station: gare, station
  stop: arrêt
  subway: métro
  suitcase: valise
  taxi, cab: taxi
  tent: tente
  ticket: billet, ticket
  tire: pneu
  traffic: circulation
  train: train
  trip, journey: voyage
  truck: camion
  vacation, holiday: vacances
  vehicle: véhicule
  visit: visite
  walk: promenade
  wheel: roue

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / luggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
  - en: "(x / baggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / vacation.n :number sg)"
    fr: "(x / vacances.n :number pl)"
  - en: "(x / holiday.n :number sg)"
    fr: "(x / vacances.n :number pl)"
    cost: {fr-en: 1}
