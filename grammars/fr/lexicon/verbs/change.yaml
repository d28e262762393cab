# French verbs: change.
format: 1

verbs:
  accélérer: intr np
  accroître: intr np
  (s')aggraver: intr reflexive
  aller (de travers): intr être particle:de_travers
  aller (mieux): intr être particle:mieux
  améliorer: np
  (s')améliorer: intr reflexive
  apparaître: intr être
  arrêter: intr np raising:de
  (s')arrêter: intr reflexive
  arriver (à): {is: dat être, cost: 0.5}
  augmenter: intr np
  avoir (l'air): adj seem state no_passive particle:l'air
  avoir (l'air de): pp:de state particle:l'air
  avoir (lieu): intr particle:lieu
  avoir (tendance): raising:à particle:tendance
  baisser: intr np
  (se) blesser: intr reflexive
  bouillir: intr
  causer: np np_dat
  cesser: intr np raising:de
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
  décliner: intr np
  démarrer: intr np
  demeurer: intr adj
  (se) dérouler: intr reflexive
  (se) déshabiller: intr reflexive
  développer: np
  (se) développer: intr reflexive
  devenir: np adj être no_passive
  diminuer: intr np
  disparaître: intr
  (se) dissiper: intr reflexive
  durer: intr np no_passive
  (s')échauffer: intr reflexive
  éclaircir: np
  (s')éclaircir: intr reflexive
  éclater: intr
  (s')écouler: intr reflexive
  (s')égarer: intr reflexive
  empirer: intr np
  (s')énerver: intr pp:contre reflexive
  (s')enivrer: intr reflexive
  (s')ennuyer: intr reflexive
  (s')enrichir: intr reflexive
  entamer: intr np
  entraîner: np np_dat np_inf:à
  (s')épuiser: intr reflexive
  (s')éteindre: intr reflexive
  être (à court): pp:de state particle:à_court
  (s')évanouir: intr reflexive
  exploser: intr
  (se) fâcher: intr pp:contre reflexive
  (se) faire (arrêter): intr particle:arrêter reflexive
  faire (bouillir): intr np particle:bouillir
  faire (exploser): intr np particle:exploser
  faire (faillite): intr particle:faillite
  faire (fondre): intr np particle:fondre
  (se) faire (mal): intr particle:mal reflexive
  (se) faire (payer): intr particle:payer reflexive
  faire (pousser): intr np particle:pousser
  (se) faire (prendre): intr particle:prendre reflexive
  faire (sauter): intr np particle:sauter
  (se) faire (tuer): intr particle:tuer reflexive
  (se) faire (virer): intr particle:virer reflexive
  (se) fatiguer: intr reflexive
  (se) fiancer: intr reflexive
  finir: intr np raising:de
  finir (par): intr raising:par
  fondre: intr np
  (se) gâter: intr reflexive
  geler: intr np
  gonfler: intr np
  grandir: intr
  (s')habituer: pp:à inf:à reflexive
  (s')impliquer: intr pp:dans reflexive
  (se) lasser: intr pp:de inf:de reflexive
  loger: intr np
  (se) mêler: intr pp:de reflexive
  (se) mettre: raising:à reflexive
  (se) mettre (en colère): intr pp:contre particle:en_colère reflexive
  modifier: np
  (se) mouiller: intr reflexive
  mourir: intr pp:de être
  neiger: weather
  noyer: np
  (se) noyer: intr reflexive
  paraître: seem adj state
  (se) passer: intr reflexive
  (se) perdre: intr reflexive
  pleuvoir: weather
  pourrir: intr
  (se) poursuivre: intr reflexive
  pousser (plante): {is: intr, cost: 1}
  prendre (du retard): intr particle:du_retard
  prendre (fin): intr particle:fin
  (se) produire: intr reflexive
  provoquer: np
  ralentir: intr np
  (se) réaliser: intr reflexive
  réchauffer: np
  (se) réchauffer: intr reflexive
  réduire: np np_pp:à
  refroidir: intr np
  (se) refroidir: intr reflexive
  remplacer: np np_pp:par
  reprendre: intr np
  rester: intr adj it_np être
  rester (à l'écart): intr pp:de être particle:à_l'écart
  retentir: intr
  (se) retrouver: intr adj reflexive
  (se) salir: intr reflexive
  séjourner: intr
  sembler: seem adj state
  (se) soûler: intr reflexive
  survenir: intr être
  survivre: intr dat
  (se) tenir (à l'écart): intr pp:de particle:à_l'écart reflexive
  terminer: intr np raising:de
  (se) terminer: intr reflexive
  tomber (devenir): {is: adj être, cost: 1}
  tomber (en morceaux): intr être particle:en_morceaux
  tourner (mal): intr particle:mal
  transformer: np np_pp:en
  user: np
  (s')user: intr reflexive
  veiller: intr
  venir (à l'esprit): intr dat être particle:à_l'esprit
  vieillir: intr
