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
  map: {fr: carte, cost: 1}
  motorcycle: moto
  passport: passeport
  plane, airplane: avion
  port, harbor: port
  reservation: réservation
  return: retour
  seat: [siège, {fr: place, cost: 2}]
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
