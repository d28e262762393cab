# French nouns: measures.
format: 1

nouns:
  bouquet: m
  centimètre: m unit
  chiffre: m
  couche: f
  degré: m unit
  douzaine: f
  écart: m
  ensemble: {is: m, cost: 1}
  équivalent: {is: m, cost: 1}
  étendue: f
  grain: m count mass
  gramme: m unit
  kilo: m unit
  kilogramme: m unit
  kilomètre: m unit
  largeur: f
  limite: f
  litre: m unit
  livre (poids): f unit
  majorité: f
  marge: f
  maximum: m
  mètre: m unit
  mile: m unit
  minimum: m
  moitié: f
  moyenne: f
  niveau: m
  nombre: m
  numéro: m
  partie: f
  portée: f
  pouce (mesure): {is: m unit, cost: 1}
  pourcentage: m
  profondeur: f count mass
  quantité: f
  quart: m
  reste: m
  tas: m
  tiers: m
  tonne: f unit
  total: m
  totalité: f
  unité: f
  volume: m
