# French nouns: travel.
format: 1

nouns:
  aéroport: m place
  arrêt: m
  arrêt d'autobus: m place
  arrêt de bus: m place
  arrivée: f
  atterrissage: m
  auberge: f place
  auto: f
  autobus: m
  automobile: f
  aventure: f
  avion: m
  bagages: m pl
  bagnole: f
  balade: f
  bateau: m
  bicyclette: f
  billet: m
  bouchon: m
  bus: m
  camion: m
  camionnette: f
  carburant: m count mass
  ceinture de sécurité: f
  char: m
  chemin de fer: m
  circulation: f mass
  coffre: m
  décollage: m
  départ: m
  destination: f
  douane: f
  embouteillage: m
  épave: f
  excursion: f
  expédition: f
  feu de signalisation: m
  feu rouge: {is: m, head: 1 2}
  fourgon: m
  frein: m
  fusée: f
  gare: f place
  hélicoptère: m
  malle: f
  métro: m
  motel: m place
  moto: f
  navette: f
  navire: m
  pare-brise: m
  parking: m place
  passeport: m
  permis: m
  permis de conduire: m
  phare: m
  plateforme: f place
  pneu: m
  port: m place
  promenade: f
  quai: m place
  raccourci: m
  radeau: m
  réservation: f
  réservoir: m
  retour: m
  roue: f
  sac à dos: m
  séjour: m
  siège: m
  station: f place
  station-service: f place
  taxi: m
  tente: f
  ticket: m
  tourisme: m mass
  tournée: f
  trafic: m mass
  train: m
  trajet: m
  transport: m count mass
  tronc: m
  vacances: f pl
  vaisseau: m
  valise: f
  véhicule: m
  vélo: m
  visa: m
  visite: f
  vitesse: f count mass
  voile: f
  voiture: f
  vol: m
  volant: m
  voyage: m
