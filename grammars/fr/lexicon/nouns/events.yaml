# French nouns: events.
format: 1

nouns:
  accès: m count mass
  accueil: m count mass
  acte: m
  amélioration: f
  apparition: f
  arrangement: m
  assistance: f mass count
  attente: f
  baisse: f
  bazar: m
  bienvenue: f count mass
  bordel: m
  catastrophe: f
  charge: f
  chargement: m
  choc: m count mass
  chute: f
  collision: f
  contribution: f
  coopération: f mass
  coup: m
  crash: m
  création: f
  croissance: f mass count
  déchet: m count mass
  découverte: f
  défaite: f
  dégât: m
  déménagement: m
  désastre: m
  désordre: m count mass
  dilemme: m
  diminution: f
  disparition: f
  disposition: f
  dommage: m count mass
  drame: m
  échange: m
  épreuve: f
  évasion: f
  exploit: m
  fardeau: m
  fiasco: m
  fuite: f
  gâchis: m count mass
  gaspillage: m count mass
  goutte: f
  hâte: f h count mass
  incident: m
  interruption: f
  invention: f
  livraison: f
  lutte: f
  mal: {is: m mass, cost: 1}
  malchance: f mass
  malheur: m count mass
  mesure: f
  montée: f
  ouverture: f
  pagaille: f
  panne: f
  participation: f mass
  pénurie: f
  pétrin: m
  précaution: f
  préparatif: m count mass
  préparation: f count mass
  procédure: f
  protection: f mass count
  réaction: f
  réalisation: f
  rencontre: f
  réparation: f
  réussite: f
  sacrifice: m
  sauvetage: m
  secours: m count mass
  soin: m count mass
  survie: f mass
  tort: m mass
  toucher: {is: m, cost: 2}
  tragédie: f
