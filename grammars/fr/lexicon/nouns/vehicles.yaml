# French nouns: vehicles.
format: 1

nouns:
  accélérateur: m
  accident de la circulation: m
  accident de la route: m
  accident de voiture: m
  airbag: m
  allumage: m mass
  ancre: f
  autocar: m
  banquette arrière: f
  barque: f
  berline: f
  boîte à gants: f
  bouée: f
  bulldozer: m
  calèche: f
  camion de pompiers: m
  canoë: m
  canot: m
  canot de sauvetage: m
  capot: m
  capuche: f
  carburateur: m
  cockpit: m
  compartiment: m
  coque: f
  cor: m
  corne: f
  crevaison: f
  décapotable: f
  dépanneuse: f
  diesel: m mass
  dirigeable: m
  embrayage: m
  engrenage: m count mass
  essuie-glace: {is: m, head: 2}
  express: m
  ferry: m
  gazole: m mass
  gilet de sauvetage: m
  gouvernail: m
  grue: f
  guidon: m
  hélice: f
  jeep: f
  kayak: m
  kérosène: m mass
  klaxon: m
  limousine: f
  locomotive: f
  mât: m
  mobylette: f
  monocycle: m
  montgolfière: f
  motoneige: f
  pagaie: f
  paquebot: m
  pare-chocs: {is: m, like: prix}
  pédale: f
  péniche: f
  pétrolier: m
  pièce de rechange: f
  planeur: m
  plaque d'immatriculation: f
  pneu crevé: {is: m, head: 1 2}
  rail: m
  rame: f
  récipient: m
  rétroviseur: m
  roue de secours: f
  scooter: m
  siège arrière: m
  tableau de bord: m
  téléphérique: m
  tram: m
  tramway: m
  tricycle: m
  trottinette: f
  voilier: m
  voiture d'occasion: f
  voiture de sport: f
  VTT: {is: m, like: prix}
  wagon: m
  yacht: m h
