# French nouns: travel.
format: 1

nouns:
  aéroport: m place
  arrêt: m
  arrivée: f
  autobus: m
  aventure: f
  avion: m
  bagages: m pl
  bateau: m
  bicyclette: f
  billet: m
  bus: m
  camion: m
  circulation: f mass
  départ: m
  gare: f place
  métro: m
  moto: f
  navire: m
  passeport: m
  permis: m
  pneu: m
  port: m place
  promenade: f
  réservation: f
  retour: m
  roue: f
  siège: m
  station: f place
  taxi: m
  tente: f
  ticket: m
  train: m
  vacances: f pl
  valise: f
  véhicule: m
  vélo: m
  visite: f
  vitesse: f count mass
  voiture: f
  vol: m
  voyage: m
