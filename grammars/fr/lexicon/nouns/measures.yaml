# French nouns: measures.
format: 1

nouns:
  acre: f unit
  amas: m
  bouquet: m
  centimètre: m unit
  chiffre: m
  compte à rebours: m
  couche: f
  décompte: m
  degré: m unit
  double: {is: m, cost: 2}
  douzaine: f
  écart: m
  ensemble: {is: m, cost: 1}
  envergure: f mass
  épaisseur: f count mass
  équivalent: {is: m, cost: 1}
  étendue: f
  extrémité: f
  gallon: m unit
  gamme: f
  grain: m count mass
  gramme: m unit
  grappe: f
  hectare: m unit
  intervalle: m
  kilo: m unit
  kilogramme: m unit
  kilomètre: m unit
  kilomètre carré: {is: m unit, head: 1 2}
  largeur: f
  limite: f
  litre: m unit
  livre (poids): {is: f unit, cost: 0.5}
  lot: m
  majorité: f
  marge: f
  maximum: m
  mètre: m unit
  mètre carré: {is: m unit, head: 1 2}
  mile: m unit
  milligramme: m unit
  millilitre: m unit
  millimètre: m unit
  minimum: m
  moitié: f
  moyenne: f
  multitude: f
  niveau: m
  nombre: m
  numéro: m
  once: f unit
  partie: f
  pinte: f unit
  portée: f
  pouce (mesure): {is: m unit, cost: 1}
  pourcentage: m
  profondeur: f count mass
  quantité: f
  quart: m
  quota: m
  rapidité: f mass
  reste: {is: m, cost: 0.5, generating cost: -0.5}
  segment: m
  superficie: f
  tas: m
  tiers: m
  tiret: m
  tonne: f unit
  total: m
  totalité: f
  unité: f
  volt: m unit
  volume: m
  watt: m unit
