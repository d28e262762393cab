# French verbs: speech.
format: 1

verbs:
  accuser: np np_pp:de np_inf:de
  admettre: np que inf
  affirmer: np que que_doubt inf dat_que
  annoncer: np que np_dat dat_que wh
  argumenter: intr
  assurer: np np_que np_pp:de dat_que que inf
  avertir: np np_que np_pp:de np_inf:de intr que
  avouer: intr np que inf np_dat dat_que
  bavarder: intr pp:avec
  blaguer: intr
  blâmer: np np_pp:pour
  chuchoter: intr np np_dat que dat_que
  commander: intr np np_dat
  confirmer: np que dat_que intr wh
  conseiller: np dat_inf:de np_dat inf:de want
  contacter: np
  crier: intr np que dat_que np_dat
  crier (après): [pp:après, {is: pp:sur, cost: 0.1}]
  critiquer: np np_inf:pour np_pp:pour
  déclarer: np que np_adj inf dat_que
  décrire: np np_dat wh dat_wh
  demander (à): dat
  demander (pardon): intr dat particle:pardon dat_pp:pour
  démentir: intr np que inf:de
  dire: intr np np_dat que dat_que dat_inf:de wh dat_wh
  dire (à): dat
  dire (au revoir): intr dat particle:au_revoir
  dire (bonjour): intr dat particle:bonjour
  dire (merci): intr dat particle:merci
  dire (non): intr dat particle:non
  dire (oui): intr dat particle:oui
  discuter: pp:de
  discuter (avec): intr pp:avec
  (se) disputer: intr pp:avec reflexive
  (se) disputer (à propos): [pp:sur reflexive, {is: pp:pour reflexive, cost: 0.1}]
  écrire: intr np np_dat que dat_que wh
  écrire (à): dat
  engueuler: np
  (s')enquérir: pp:de reflexive
  épeler: np
  excuser: [np np_pp:de np_inf:de, {is: np_pp:pour, cost: 0.1}]
  (s')excuser: [intr pp:de inf:de reflexive, {is: pp:pour reflexive, cost: 0.1}]
  exiger: np que_subj inf:de want np_pp:de
  expliquer: intr np np_dat que wh dat_que dat_wh
  exprimer: np
  (s')exprimer: intr reflexive
  féliciter: [np np_pp:pour np_inf:de np_inf:pour, {is: np_pp:de, cost: 0.1}]
  gueuler: intr
  hurler: intr np h que
  imprimer: np
  indiquer: np que wh np_dat dat_que dat_wh
  informer: np np_que np_pp:de
  (s')inscrire: intr pp:à reflexive
  inscrire (sur): np_pp:sur
  insister: intr pp:sur inf:pour que
  insulter: np
  interrompre: intr np
  introduire: np np_dat
  inviter (à sortir): np split particle:à_sortir
  jurer: intr np que inf:de dat_que inf promise:de np_dat
  lire: intr np np_dat que wh
  menacer: np inf:de np_pp:de raising:de que
  mendier: intr np
  mentionner: np que np_dat
  mentir: intr dat dat_pp:sur
  mettre (en garde): np np_pp:contre particle:en_garde
  mettre (en garde contre): pp:contre particle:en_garde
  montrer (du doigt): np split particle:du_doigt
  nécessiter: np state
  nier: intr np que_subj inf
  noter: np que
  (s')obstiner: intr inf:à reflexive
  ordonner: np dat_inf:de want
  parler: intr np no_passive
  parler (à): dat
  parler (avec): pp:avec
  parler (de): pp:de inf:de dat_pp:de
  parler (plus fort): intr particle:plus_fort
  persuader: np np_inf:de np_que np_pp:de
  (se) plaindre: intr pp:de que inf:de dat_pp:de reflexive
  plaisanter: intr
  pointer: intr np
  poser: intr np np_dat
  présenter: np np_dat
  présenter (des excuses): intr dat particle:des_excuses dat_pp:pour
  prévenir: np np_que np_pp:de que
  prier: intr np np_inf:de que_subj
  promettre: intr np np_dat que dat_que inf:de promise:de
  prononcer: np
  proposer: np np_dat inf:de que_subj want dat_inf:de dat_que
  publier: np
  raconter: np np_dat dat_que que wh dat_wh
  rappeler: intr np que
  rappeler (à): dat_que dat_inf:de np_dat dat_wh
  rapporter: np que np_dat
  réclamer: np que inf:de np_dat
  recommander: np np_dat que_subj inf:de dat_inf:de want
  rédiger: intr np np_dat que
  remercier: [np np_pp:de np_inf:de, {is: np_pp:pour, cost: 0.1}]
  (se) renseigner: intr pp:sur reflexive
  répéter: intr np que dat_que np_dat wh dat_wh
  (se) répéter: intr reflexive
  répondre: intr dat que dat_que np_dat
  reprocher: np_dat dat_inf:de np
  requérir: np np_inf:à que state
  rester (en ligne): intr être particle:en_ligne
  révéler: np que np_dat dat_que wh dat_wh
  revendiquer: np que inf:de
  saluer: intr np
  signaler: np que np_dat dat_que
  signer: intr np
  suggérer: np que inf:de np_dat que_subj want dat_que dat_inf:de
  supplier: np np_inf:de want intr
  (se) taire: intr reflexive
  téléphoner: intr dat
  traduire: intr np np_pp:en np_dat
