# French verbs: exchange.
format: 1

verbs:
  accepter: intr np inf:de que_subj want
  accoucher: intr pp:de
  acheter: intr np np_dat
  amener: np np_inf:à
  apporter: np np_dat
  approvisionner: np np_dat
  avoir (les moyens): inf:de state particle:les_moyens
  céder (à): intr dat
  chiper: intr np
  dépenser: [intr np np_pp:pour, {is: np_pp:en, cost: 0.1}]
  dérober: intr np np_dat
  dévaliser: np
  devoir (argent): {is: np_dat np state no_passive, cost: 1}
  distribuer: np np_dat
  donner: np np_dat
  donner (lieu): pp:à particle:lieu
  donner (naissance): pp:à particle:naissance
  échanger: np np_pp:contre
  égarer: intr np
  emprunter: intr np np_dat
  envoyer: np np_dat
  faire (entrer): np particle:entrer
  faire (venir): np particle:venir
  fournir: np np_dat
  gaspiller: np
  investir: intr np
  livrer: np np_dat
  louer: np np_dat intr
  offrir: np np_dat inf:de
  (s')offrir: np no_passive reflexive
  partager: intr np np_pp:avec
  paumer: intr np
  payer: intr np np_dat
  perdre: intr np
  (se) permettre: np inf:de no_passive reflexive invariable
  prêter: np np_dat
  procurer: np np_dat
  ramener: np np_dat
  recevoir (de): {is: np_pp:de, cost: 0.5}
  refuser: intr np inf:de np_dat want
  rejeter: np
  rembourser: np np_dat
  rendre: np np_dat
  répartir: np np_dat
  réserver: np intr np_dat
  réunir: np
  servir: intr np np_dat
  servir (de): pp:de
  vendre: intr np np_dat
  (se) vendre: intr reflexive
  voler (dérober): intr np np_dat
