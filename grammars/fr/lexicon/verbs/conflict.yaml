# French verbs: conflict.
format: 1

verbs:
  abdiquer: intr
  acculer: np
  (s')affronter: intr reflexive
  armer: np
  asservir: np
  assiéger: np
  bannir: np np_pp:de
  braver: np
  brutaliser: np
  capituler: intr
  capturer: np
  cerner: np
  (se) chamailler: intr reflexive
  coloniser: np
  comploter: intr np
  concilier: np
  (se) conformer: intr pp:à reflexive
  confronter: np np_pp:à
  conquérir: np
  conspirer: intr
  contester: np np_inf:à
  défier: np np_inf:de
  démontrer: np que wh
  déployer: np
  déporter: np
  désarmer: np
  désobéir: intr dat
  discriminer: intr np
  dissuader: np np_inf:de np_pp:de
  dominer: intr np
  encercler: np
  (s')engager: intr pp:dans inf:à reflexive
  enrôler: np
  envahir: np
  exclure: np np_pp:de
  exiler: np
  expulser: np np_pp:de
  faire (campagne): intr particle:campagne
  faire (pression): pp:sur particle:pression
  fomenter: np
  gouverner: intr np
  harceler: np h
  imposer: np np_dat
  infiltrer: np
  intercepter: np
  interférer: intr pp:avec
  intervenir: intr être
  intimider: np
  manifester: intr np
  (se) mêler: intr pp:de reflexive
  mobiliser: np
  objecter: intr que
  (s')opposer: intr pp:à reflexive ce_que:à
  opposer (à): np_pp:à
  opprimer: np
  patrouiller: intr
  persécuter: np
  prendre (le parti): pp:de particle:le_parti
  protester: intr pp:contre que
  (se) quereller: intr pp:avec reflexive
  rallier: np
  (se) rebeller: intr pp:contre reflexive
  réconcilier: np
  réélire: np np_name
  régner: intr pp:sur
  repousser: np inf:de intr
  révolter: np
  (se) révolter: intr reflexive
  secourir: np
  sécuriser: np
  succomber: intr pp:à
  surpasser (en nombre): np state particle:en_nombre
  tendre (une embuscade): dat particle:une_embuscade
  terroriser: np
  usurper: np
  vaincre: intr np
  venger: np
