# French nouns: measures.
format: 1

nouns:
  centimètre: m unit
  chiffre: m
  degré: m unit
  douzaine: f
  gramme: m unit
  kilo: m unit
  kilogramme: m unit
  kilomètre: m unit
  limite: f
  litre: m unit
  livre (poids): f unit
  majorité: f
  mètre: m unit
  mile: m unit
  moitié: f
  moyenne: f
  niveau: m
  nombre: m
  numéro: m
  partie: f
  pouce (mesure): {is: m unit, cost: 1}
  quantité: f
  quart: m
  reste: m
  total: m
