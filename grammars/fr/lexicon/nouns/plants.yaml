# French nouns: plants.
format: 1

nouns:
  algue: f
  arbuste: m
  bambou: m count mass
  bois de chauffage: m mass
  bouleau: m
  bourgeon: m
  brindille: f
  bûche: f
  cactus: m
  cèdre: m
  cerisier: m
  chardon: m
  chêne: m count mass
  chrysanthème: m
  coquelicot: m
  cosse: f
  cyprès: m
  écorce: f mass
  épine: f
  érable: m count mass
  feuillage: m mass
  fleur de cerisier: {is: f, also: [fleur de cerisiers]}
  floraison: f count mass
  flore: f mass
  fougère: f
  gland: m
  haie: f h
  hêtre: m h
  jasmin: m mass
  jonquille: f
  lavande: f mass
  lierre: m mass
  lilas: m
  lotus: m
  marguerite: f
  œillet: m
  olivier: m
  oranger: m
  orchidée: f
  orme: m
  ortie: f
  palmier: m
  pâquerette: f
  parterre: m
  peuplier: m
  pin: m count mass
  pissenlit: m
  poirier: m
  pollen: m mass
  pot de fleurs: m
  pousse: {is: f, cost: 1}
  rondin: m
  roseau: m
  rosier: m
  saule: m
  sève: f mass
  souche: f
  tige: f
  tournesol: m
  trèfle: m count mass
  tulipe: f
  vigne: f
  vignoble: m place
  violette: f
