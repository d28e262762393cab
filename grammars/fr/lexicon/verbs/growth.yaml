# French verbs: growth.
format: 1

verbs:
  absorber: np
  accélérer: intr np
  accumuler: np
  (s')accumuler: intr reflexive
  actualiser: np
  additionner: intr np
  adoucir: intr np
  affecter: np
  aggraver: np
  agrandir: np
  alléger: np
  allonger: intr np
  altérer: np
  alterner: intr np
  amasser: np
  amplifier: np
  approfondir: np
  assimiler: np np_pp:à
  assombrir: np
  (s')assombrir: intr reflexive
  (s')attarder: intr pp:sur reflexive
  atténuer: np
  blanchir: np intr
  chauffer: intr np
  chuter: intr
  coïncider: intr pp:avec
  compliquer: np
  compresser: np
  comprimer: np
  conclure: intr np que
  condenser: np
  consolider: np
  convertir: np np_pp:en
  (se) convertir: intr reflexive
  déclencher: intr np
  découler: pp:de
  dégeler: intr np
  dégénérer: intr
  dériver: intr pp:de
  différer (de): intr pp:de state
  (se) dilater: intr reflexive
  dissoudre: np
  (se) dissoudre: intr reflexive
  diversifier: np
  doubler: intr np np_dat
  durcir: intr np
  (s')écouler: intr reflexive
  égayer: np
  élargir: np
  (s')élargir: intr reflexive
  embellir: np
  émerger: intr
  enfler: intr
  enrichir: np
  entraîner: np np_dat np_inf:à intr
  envenimer: intr np
  épaissir: intr np
  (s')épanouir: intr reflexive
  épuiser: np
  équilibrer: np
  (s')estomper: intr reflexive
  (s')évaporer: intr reflexive
  évoluer: intr
  expirer: intr
  faire (une pause): intr particle:une_pause
  fluctuer: intr
  (se) fondre: intr reflexive
  fusionner: intr np
  fusionner (avec): pp:avec
  incorporer: np
  induire: np np_inf:à
  influencer: np
  intégrer: np
  (s')intégrer: intr reflexive
  intégrer (dans): np_pp:dans
  intensifier: np
  (s')intensifier: intr reflexive
  inverser: np
  isoler: np
  limiter: np np_pp:à
  maximiser: np
  mettre (à jour): np particle:à_jour
  mettre (à niveau): np particle:à_niveau
  minimiser: np
  moderniser: np
  monter (en flèche): intr être particle:en_flèche
  multiplier: np np_pp:par
  (se) multiplier: intr reflexive
  mûrir: intr
  neutraliser: np
  noircir: np
  normaliser: np
  obscurcir: np
  optimiser: np
  porter (à): {is: np_pp:à, cost: 1}
  (se) poser: intr reflexive
  prévaloir: intr
  progresser: intr
  prospérer: intr
  purifier: np
  raccourcir: intr np
  rafraîchir: intr np
  rallonger: intr np
  ramollir: intr np
  ranimer: np
  raviver: np
  réapparaître: intr être
  réchauffer: np
  redémarrer: intr np
  réformer: np
  regagner: np
  renaître: intr
  renforcer: np
  renouveler: np
  (se) reproduire: intr reflexive
  résilier: np
  ressusciter: intr np
  restreindre: np
  résulter: pp:de
  rétrécir: intr np
  révolutionner: np
  simplifier: np
  soustraire: np np_pp:de
  stabiliser: np
  (se) stabiliser: intr reflexive
  stagner: intr
  stimuler: np
  stopper: intr np
  surgir: intr
  tripler: intr np
  unifier: np
  unir: np
  (s')unir: intr reflexive
  varier: intr np
