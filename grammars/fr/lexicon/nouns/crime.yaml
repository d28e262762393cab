# French nouns: crime.
format: 1

nouns:
  accusation: f
  accusé: {is: m human, cost: 1}
  accusée: {is: f human, cost: 1}
  alibi: m
  arnaque: f
  arrestation: f
  assassin: m human
  bagarre: f
  cambriolage: m
  cambrioleur: m human
  cambrioleuse: f human
  chantage: m mass
  châtiment: m count mass
  commissariat: m place
  complot: m
  conspiration: f
  couvre-feu: {is: m, head: 2}
  empreinte: f
  empreinte digitale: {is: f, head: 1 2}
  escroc: m human
  escroquerie: f
  fugitif: m human
  fugitive: f human
  injustice: f count mass
  intrigue: f
  jury: m
  mandat: m
  meurtrier: m human
  meurtrière: f human
  otage: m human
  peine de mort: f
  pirate: m human
  poste de police: m place
  punition: f count mass
  règlement: m
  scandale: m
  terroriste: m f human
  torture: f count mass
  trace: f
  tueur: m human
  tueuse: f human
  verdict: m
