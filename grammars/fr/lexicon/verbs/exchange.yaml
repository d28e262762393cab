# French verbs: exchange.
format: 1

verbs:
  accepter: intr np inf:de que_subj
  accorder: np np_dat
  accoucher: intr pp:de
  aller (chercher): np np_dat être particle:chercher
  avoir (les moyens): inf:de state particle:les_moyens
  céder: intr np
  céder (à): intr dat
  consacrer: np np_dat
  consentir: intr pp:à inf:à
  dépenser: [intr np np_pp:en, {is: np_pp:pour, cost: 0.1}]
  dévaliser: np
  devoir (argent): {is: np_dat np state no_passive, cost: 1}
  distribuer: np np_dat
  donner: np np_dat
  donner (lieu): pp:à particle:lieu
  donner (naissance): pp:à particle:naissance
  échanger: np np_pp:contre
  égarer: intr np
  (s')éloigner: intr pp:de reflexive
  emprunter: intr np np_dat
  envoyer: np np_dat
  épargner: intr np np_dat
  évoquer: np
  exclure: np np_pp:de
  expédier: np np_dat
  faire (entrer): np particle:entrer
  faire (venir): np particle:venir
  fournir: np np_dat
  gaspiller: np
  investir: intr np
  jeter (un coup d'œil): intr pp:à particle:un_coup_d'œil
  livrer: np np_dat
  louer: np np_dat
  louer (éloge): {is: np np_pp:pour, cost: 1}
  maintenir: np que
  occuper: np
  offrir: np np_dat inf:de
  (s')offrir: np no_passive reflexive
  partager: intr np np_pp:avec
  payer: intr np np_dat
  perdre: intr np
  (se) permettre: np inf:de no_passive reflexive
  prendre (part): pp:à particle:part
  prêter: np np_dat
  procurer: np np_dat
  ramener: np np_dat
  recevoir: np
  refuser: intr np inf:de np_dat
  rejeter: np
  rembourser: np np_dat
  rendre: np np_dat
  réserver: np
  sauvegarder: intr np
  servir: intr np np_dat
  servir (de): pp:de
  surveiller: np
  tenir (compte): pp:de particle:compte
  vendre: intr np np_dat
  (se) vendre: intr reflexive
  voler (dérober): intr np np_dat
