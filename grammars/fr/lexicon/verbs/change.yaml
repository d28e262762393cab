# French verbs: change.
format: 1

verbs:
  améliorer: np
  (s')améliorer: intr reflexive
  apparaître: intr être
  arrêter: np raising:de
  (s')arrêter: intr reflexive
  arriver (à): dat être
  augmenter: intr np
  avoir (lieu): intr particle:lieu
  avoir (tendance): raising:à particle:tendance
  baisser: intr np
  bouillir: intr
  causer: np
  cesser: raising:de
  changer: intr np
  commencer: intr np raising:à
  continuer: intr np raising:à raising:de
  cultiver: np
  démarrer: intr np
  demeurer: intr adj
  développer: np
  (se) développer: intr reflexive
  devenir: adj np être no_passive
  diminuer: intr np
  disparaître: intr
  durer: intr np no_passive
  éclater: intr
  (s')évanouir: intr reflexive
  exploser: intr
  finir: intr np raising:de
  fondre: intr
  geler: intr np
  grandir: intr
  modifier: np
  mourir: intr être
  neiger: weather
  noyer: np
  (se) noyer: intr reflexive
  paraître: seem adj state
  (se) passer: intr reflexive
  pleuvoir: weather
  pousser (plante): {is: intr, cost: 1}
  (se) produire: intr reflexive
  provoquer: np
  réduire: np
  remplacer: np np_pp:par
  rester: intr adj être
  sembler: seem adj state
  survivre: intr
  terminer: np
  (se) terminer: intr reflexive
  transformer: np np_pp:en
