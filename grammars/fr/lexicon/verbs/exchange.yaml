# French verbs: exchange.
format: 1

verbs:
  accepter: intr np inf:de
  acheter: np np_dat
  amener: np
  apporter: np np_dat
  (se) débarrasser: pp:de reflexive
  dépenser: np
  devoir (argent): {is: np_dat np state no_passive, cost: 1}
  distribuer: np
  donner: np np_dat
  échanger: np
  emmener: np
  emprunter: np np_dat
  envoyer: np np_dat
  fournir: np np_dat
  garder: np np_adj
  gaspiller: np
  investir: intr np
  livrer: np
  louer: np
  obtenir: np
  offrir: np np_dat inf:de
  partager: np
  payer: intr np np_dat
  perdre: intr np
  prendre: np
  prêter: np np_dat
  ramener: np
  recevoir: np
  refuser: intr np inf:de
  rejeter: np
  rendre: np np_dat
  réserver: np
  servir: np np_dat
  vendre: np np_dat
  voler (dérober): intr np np_dat
