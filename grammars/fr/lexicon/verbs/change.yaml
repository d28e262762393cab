# French verbs: change.
format: 1

verbs:
  abaisser: np
  accroître: intr np
  achever: np inf:de
  (s')achever: intr reflexive
  améliorer: np
  (s')améliorer: intr reflexive
  apparaître: intr être
  arrêter: intr np raising:de
  (s')arrêter: intr reflexive raising:de
  arriver: intr être
  arriver (à): {is: dat être, cost: 0.5}
  augmenter: intr np
  avoir (l'air): adj seem state no_passive particle:l'air
  avoir (lieu): intr particle:lieu
  avoir (tendance): raising:à particle:tendance
  baisser: intr np
  bouillir: intr
  causer: intr np np_dat
  centraliser: np
  cesser: intr np raising:de literary
  changer: intr np np_pp:en
  (se) changer: intr reflexive
  changer (de): pp:de
  changer (de sujet): intr particle:de_sujet
  commencer: intr np raising:à
  congeler: intr np
  continuer: intr np raising:à raising:de
  crever: intr np
  croître: intr
  cultiver: np
  débuter: intr
  décéder: intr être
  déclasser: np
  décliner: intr np
  démarrer: intr np
  demeurer: intr adj attribute être
  (se) dérouler: intr reflexive
  développer: np intr
  (se) développer: intr reflexive
  diminuer: intr np
  disparaître: intr
  (se) dissiper: intr reflexive
  durer: intr np no_passive
  (s')échauffer: intr reflexive
  éclaircir: np
  (s')éclaircir: intr reflexive
  éclater: intr
  entamer: intr np
  (s')épuiser: intr reflexive
  (s')éteindre: intr reflexive
  être (à court): pp:de state particle:à_court
  (s')évanouir: intr reflexive
  exploser: intr
  faire (bouillir): intr np particle:bouillir
  faire (exploser): intr np particle:exploser
  faire (fondre): intr np particle:fondre
  faire (pousser): intr np particle:pousser
  figurer: intr
  finir: intr np raising:de
  finir (par): raising:par
  fondre: intr np
  geler: intr np
  grandir: intr
  (s')immobiliser: intr reflexive
  inhiber: np
  (s')interrompre: intr reflexive
  (se) lever: intr reflexive
  (se) mettre: raising:à reflexive
  modifier: np
  mourir: intr pp:de être
  neiger: weather
  noyer: np
  (se) noyer: intr reflexive
  paraître: seem adj state
  (se) passer: intr reflexive
  pleuvoir: weather
  (se) poursuivre: intr reflexive
  pousser (plante): {is: intr, cost: 1}
  prendre (fin): intr particle:fin
  (se) produire: intr reflexive
  provoquer: np
  quitter: np
  ralentir: intr np
  (se) réchauffer: intr reflexive
  réduire: np np_pp:à
  remplacer: np np_pp:par
  reprendre: intr np
  rester: intr adj attribute it_np être
  rester (à l'écart): intr pp:de être particle:à_l'écart
  retentir: intr
  séjourner: intr
  survenir: intr être
  survivre: intr dat
  tendre (à): raising:à
  terminer: intr np raising:de
  (se) terminer: intr reflexive
  user: np
  (s')user: intr reflexive
  veiller: intr
  venir (à l'esprit): intr dat être particle:à_l'esprit
