# French verbs: speech.
format: 1

verbs:
  accuser: np np_pp:de
  admettre: np que
  affirmer: que
  annoncer: np que
  appeler: intr np
  assurer: np_que
  avertir: np np_que
  avouer: intr np que
  bavarder: intr
  blâmer: np
  chuchoter: intr np
  commander: np
  confirmer: np que
  conseiller: np dat_inf:de
  contacter: np
  convaincre: np np_inf:de np_que
  crier: intr
  critiquer: np
  déclarer: np que
  décrire: np
  demander: intr np np_dat wh dat_wh dat_inf:de inf:à
  demander (à): dat
  dire: np np_dat que dat_que dat_inf:de wh dat_wh
  dire (à): dat
  discuter: pp:de
  (se) disputer: intr reflexive
  écrire: intr np np_dat que
  écrire (à): dat
  épeler: np
  excuser: np
  (s')excuser: intr reflexive
  exiger: np
  expliquer: intr np np_dat que wh
  exprimer: np
  féliciter: np
  hurler: intr h
  imprimer: np
  indiquer: np que
  informer: np np_que np_pp:de
  insister: intr pp:sur
  insulter: np
  interrompre: np
  jurer: intr que inf:de
  lire: intr np np_dat que
  menacer: np inf:de
  mentionner: np que
  mentir: intr dat
  nier: np que_subj
  noter: np que
  ordonner: dat_inf:de
  parler: intr np dat no_passive
  parler (de): pp:de
  persuader: np np_inf:de np_que
  (se) plaindre: intr pp:de reflexive
  plaisanter: intr
  présenter: np np_dat
  prétendre: que inf
  prévenir: np np_que
  prier: intr
  promettre: np np_dat que dat_que inf:de promise:de
  prononcer: np
  proposer: np np_dat inf:de
  publier: np
  raconter: np np_dat dat_que
  rappeler: intr np
  rappeler (à): dat_que dat_inf:de
  rapporter: np que
  recommander: np np_dat
  remercier: np np_pp:de np_pp:pour
  répéter: intr np que
  répondre: intr dat que
  révéler: np que
  saluer: np
  signaler: np que
  signer: intr np
  suggérer: np que inf:de
  supplier: np np_inf:de
  (se) taire: intr reflexive
  téléphoner: intr dat
  traduire: intr np
