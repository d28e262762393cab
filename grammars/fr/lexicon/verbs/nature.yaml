# French verbs: nature.
format: 1

verbs:
  abriter: np
  (s')accoupler: intr reflexive
  aérer: np
  apprivoiser: np
  brouter: intr np
  bruiner: weather
  clignoter: intr
  déraciner: np
  désherber: intr np
  domestiquer: np
  dompter: np
  éblouir: np
  éclore: intr
  effleurer: intr np
  élaguer: np
  émettre: np
  entrer (en éruption): intr être particle:en_éruption
  étinceler: intr
  (se) faner: intr reflexive
  fertiliser: np
  flamber: intr
  (se) flétrir: intr reflexive
  fleurir: intr
  galoper: intr
  germer: intr
  goutter: intr
  grêler: weather
  grouiller: intr pp:de
  hanter: np h
  hiberner: intr
  illuminer: np
  (s')illuminer: intr reflexive
  infester: np
  inonder: np
  irriguer: np
  jaillir: intr
  jardiner: intr
  labourer: intr np
  luire: intr
  migrer: intr
  moissonner: intr np
  nicher: intr
  orbiter: intr
  paître: intr
  (se) percher: intr reflexive
  peupler: np
  picorer: intr np
  piéger: np
  puer: intr np state
  rayonner: intr
  récolter: intr np
  refléter: intr np
  ruisseler: intr
  scintiller: intr
  seller: np
  semer: np intr
  tondre: np
  tonner: weather
  tourner (autour): pp:de particle:autour
  traire: np
  trotter: intr
  vaciller: intr
  ventiler: np
  vibrer: intr
