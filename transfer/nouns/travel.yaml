# English and French nouns: travel.
format: 1

nouns:
  adventure: aventure
  airline: compagnie aérienne
  airport: aéroport
  arrival: arrivée
  ascent, climb: [ascension, {fr: montée, cost: {fr-en: 1}}]
  automobile: automobile
  aviation: aviation
  backpack: sac à dos
  bicycle, bike: vélo, bicyclette
  boarding: embarquement
  boarding pass: carte d'embarquement
  boat: bateau
  brake: frein
  bus: bus, autobus
  bus stop: arrêt de bus, arrêt d'autobus
  campsite, campground: [{fr: camping, cost: {fr-en: 1}}, terrain de camping]
  car: voiture, auto, bagnole
  car park: {fr: parking, cost: {fr-en: 1}}
  crossing: [traversée, {fr: passage, cost: {fr-en: 1}}]
  crosswalk: passage piéton
  cruise: croisière
  customs: douane
  departure: départ
  descent: descente
  destination: destination
  detour: détour
  dock, wharf: {fr: quai, cost: {fr-en: 1}}
  driver's license: permis de conduire
  driving, conduct: conduite
  excursion: excursion
  expedition: expédition
  flight: vol
  foreign country: pays étranger
  fuel: carburant
  gas station: station-service
  hammock: hamac
  headlight, lighthouse: phare
  helicopter: hélicoptère
  hitchhiking: [auto-stop, {fr: stop, cost: {fr-en: 1}}]
  holiday:
    - {fr: vacances, cost: {fr-en: 1}}
    - {fr: jour férié, cost: {fr-en: 1}}
    - {fr: fête, cost: {fr-en: 2}}
  hostel, youth hostel: auberge de jeunesse
  hotel room: chambre d'hôtel
  inn: auberge
  itinerary: {fr: itinéraire, cost: {fr-en: 1}}
  journey, travel: {fr: voyage, cost: {fr-en: 1}}
  landing: [atterrissage, {fr: palier, mainly: fr-en}]
  license: [permis, {fr: permis de conduire, cost: {fr-en: 1}}]
  lodging: hébergement
  luggage, baggage: bagages
  map:
    - {fr: carte, cost: {fr-en: 1}}
    - fr: carte
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y :class place)))"
      mainly: fr-en
      cost: -1
    - fr: carte
      if_fr: "(p / sur.prep :ARG2 x)"
      mainly: fr-en
      cost: -1
  motel: motel
  motorcycle, motorbike: moto
  navigation: navigation
  one-way ticket: aller simple
  parking: stationnement
  parking lot:
    - parking
    - {fr: terrain de stationnement, mainly: fr-en}
    - {fr: parc de stationnement, mainly: fr-en}
  parking space: place de parking
  pass: [laissez-passer, {fr: col, cost: {fr-en: 1}}, passe]
  passport: passeport
  permit: {fr: permis, cost: {fr-en: 1}}
  piece of luggage: bagage
  pier: jetée
  plane, airplane, aircraft: avion
  plane ticket, airline ticket: billet d'avion
  platform: quai, plateforme
  port, harbor: port
  pothole: nid-de-poule
  public transportation, public transport: transports en commun
  raft: radeau
  railroad, railway: chemin de fer
  ramp: rampe
  red light: feu rouge
  reservation, booking: réservation
  resort: [station balnéaire, {fr: station, cost: {fr-en: 1}}]
  return: retour
  ride:
    - {fr: tour, cost: {fr-en: 2}}
    - {fr: trajet, cost: {fr-en: 1}}
    - {fr: balade, cost: {fr-en: 2}}
  road sign: panneau de signalisation
  rocket: fusée
  round trip: aller-retour
  round-trip ticket, return ticket: billet aller-retour
  roundabout: rond-point
  route: [itinéraire, {fr: route, cost: {fr-en: 1}}, parcours]
  runway: {fr: piste, cost: {fr-en: 1}}
  safari: safari
  sail, sailing: voile
  seat: [{fr: place, cost: {fr-en: 1}}, siège]
  seat belt: [ceinture de sécurité, {fr: ceinture, cost: {fr-en: 1}}]
  ship: [navire, vaisseau, {fr: bateau, cost: {fr-en: 1}}]
  shortcut: raccourci
  shuttle: navette
  sleeping bag: sac de couchage
  speed: vitesse
  speed limit: limitation de vitesse, limite de vitesse
  station: gare, station
  stay: séjour
  steering wheel: volant
  stop: arrêt
  stop sign: stop
  stopover, layover: escale
  stroll: [{fr: balade, cost: {fr-en: 1}}, {fr: marche, cost: {fr-en: 3}}]
  subway: métro
  suitcase: valise
  takeoff: décollage
  tank: réservoir, char
  taxi, cab: taxi
  tent: tente
  terminal: terminal, terminus
  ticket: [billet, ticket, contravention, {fr: amende, cost: {fr-en: 1}}]
  ticket office: [{fr: guichet, cost: {fr-en: 1}}, billetterie]
  time zone: fuseau horaire
  tire: pneu
  tour: [{fr: visite, cost: {fr-en: 1}}, tournée, {fr: tour, cost: {fr-en: 4}}]
  tourism, sightseeing: tourisme
  traffic: circulation, trafic
  traffic jam: [embouteillage, {fr: bouchon, cost: {fr-en: 1}}]
  traffic light:
    - feu de signalisation
    - {fr: feu, cost: {fr-en: 2}}
    - {fr: feu rouge, mainly: fr-en, cost: {fr-en: 1}}
  trail: [sentier, {fr: piste, cost: {fr-en: 2}}]
  train: train
  train station, railway station: {fr: gare, cost: {fr-en: 1}}
  transportation, transport: transport
  travel agency: agence de voyages
  trip: [voyage, déplacement, {fr: trajet, cost: {fr-en: 2}}]
  truck: camion
  trunk: coffre, tronc, malle, trompe
  U-turn: demi-tour
  vacation: [vacances, {fr: congé, cost: {fr-en: 1}}]
  van: camionnette, fourgon
  vehicle: véhicule
  visa: visa
  visit: visite
  voyage: [{fr: voyage, cost: {fr-en: 3}}, {fr: traversée, cost: {fr-en: 1}}]
  walk: promenade, balade, marche
  wheel: [roue, {fr: volant, cost: {fr-en: 1}}]
  windshield: pare-brise
  wreck: épave

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / baggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / baggage.n :number sg :det mass)"
    fr: "(x / bagages.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / customs.n :number pl)"
    fr: "(x / douane.n :number sg)"
  - en: "(x / holiday.n :number sg)"
    fr: "(x / vacances.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / luggage.n :number sg)"
    fr: "(x / bagages.n :number pl)"
  - en: "(x / luggage.n :number sg :det mass)"
    fr: "(x / bagages.n :number pl :det indef)"
  - en: "(x / public_transport.n :number sg)"
    fr: "(x / transports_en_commun.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / public_transport.n :number sg :det mass)"
    fr: "(x / transports_en_commun.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / public_transportation.n :number sg)"
    fr: "(x / transports_en_commun.n :number pl)"
  - en: "(x / public_transportation.n :number sg :det mass)"
    fr: "(x / transports_en_commun.n :number pl :det indef)"
  - en: "(x / vacation.n :number sg)"
    fr: "(x / vacances.n :number pl)"
  - en: "(x / vacation.n :number sg :det mass)"
    fr: "(x / vacances.n :number pl :det indef)"
