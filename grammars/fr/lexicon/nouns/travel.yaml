# French nouns: travel.
format: 1

nouns:
  aéroport: m place
  agence de voyages: f place
  aller simple: {is: m, head: 1 2}
  aller-retour: {is: m, head: 1 2}
  arrêt: m
  arrêt d'autobus: m place
  arrêt de bus: m place
  arrivée: {is: f, cost: 1}
  ascension: f
  atterrissage: m
  auberge: f place
  auberge de jeunesse: f place
  auto: f
  auto-stop: {is: m mass, head: 2}
  autobus: m
  automobile: f
  aventure: f
  aviation: f mass
  avion: m
  bagage: m
  bagages: m pl
  bagnole: f
  balade: f
  bateau: m
  bicyclette: f
  billet: m
  billet aller-retour: m
  billet d'avion: m
  billetterie: f place
  bouchon: m
  bus: m
  camion: m
  camionnette: f
  carburant: m count mass
  carte d'embarquement: f
  ceinture de sécurité: f
  chambre d'hôtel: f place
  char: m
  chemin de fer: {is: m, also: [chemin-de-fer]}
  circulation: f mass
  coffre: m
  col: m
  compagnie aérienne: {is: f, head: 1 2}
  croisière: f
  décollage: m
  demi-tour: {is: m, head: 2}
  départ: m
  déplacement: m
  destination: f
  détour: m
  douane: f
  embarquement: m mass
  embouteillage: m
  épave: f
  escale: f
  excursion: f
  expédition: f
  feu de signalisation: m
  feu rouge: {is: m, head: 1 2}
  fourgon: m
  frein: m
  fuseau horaire: {is: m, head: 1 2}
  fusée: f
  gare: f place
  hamac: m h
  hébergement: m count mass
  hélicoptère: m
  itinéraire: m
  jetée: f place
  laissez-passer: m
  limitation de vitesse: f
  limite de vitesse: f
  malle: f
  métro: m
  motel: m place
  moto: f
  navette: f
  navigation: f mass
  navire: m
  nid-de-poule: m
  panneau de signalisation: m
  parcours: m
  pare-brise: m
  parking: m place
  passage piéton: {is: m place, head: 1 2}
  passe: {is: f, cost: 2, generating cost: -2}
  passeport: m
  pays étranger: {is: m place, head: 1 2}
  permis: m
  permis de conduire: m
  phare: m
  place de parking: f place
  plateforme: f place
  pneu: m
  port: m place
  promenade: f
  quai: m place
  raccourci: m
  radeau: m
  rampe: f
  réservation: f
  réservoir: m
  retour: m
  rond-point: m place
  roue: f
  sac à dos: m
  sac de couchage: m
  safari: m
  séjour: m
  sentier: m place
  siège: m
  station: f place
  station balnéaire: {is: f place, head: 1 2}
  station-service: f place
  stationnement: m mass
  stop: {is: m mass, cost: 1}
  taxi: m
  tente: f
  terminal: m place
  terminus: m place
  terrain de camping: m place
  ticket: m
  tourisme: m mass
  tournée: f
  trafic: m mass count
  train: m
  trajet: m
  transport: m count mass
  transports en commun: m pl
  traversée: f
  tronc: m
  vacances: f pl
  vaisseau: m
  valise: f
  véhicule: m
  vélo: m count mass
  visa: m
  visite: f
  vitesse: f count mass
  voile: f count mass
  voiture: f
  vol: m count mass
  volant: m
  voyage: m
