# French verbs: handling.
format: 1

verbs:
  accorder: np np_dat
  adapter: np np_pp:à
  (s')adapter: intr pp:à reflexive
  affûter: np
  agiter: intr np
  agrafer: np
  aiguiser: np
  ajuster: np
  aligner: np
  alourdir: np
  aplatir: np
  asperger: np
  bachoter: intr
  (se) baisser: intr reflexive
  balancer: np
  barrer: np
  bercer: np
  bloquer: np
  border: np
  boucher: np
  bourrer: intr np np_pp:de
  bousculer: np
  boutonner: np
  brancher: np
  brandir: np
  caresser: np
  cirer: np
  claquer: intr np
  clouer: np
  cocher: np
  coincer: np
  (se) coincer: intr reflexive
  coller: intr np
  combiner: np np_pp:avec
  confier: np np_dat dat_que
  connecter: np np_pp:à
  courber: np
  déballer: intr np
  débarrasser: np
  déboutonner: np
  débrancher: np
  décharger: np
  déconnecter: np
  défaire: intr np
  dégager: intr np
  dégonfler: np
  délier: np
  démêler: np
  dénouer: np
  déplier: np
  dépouiller: np
  dépoussiérer: intr np
  dérouler: np
  desserrer: np
  déterrer: np
  déverser: np
  dévisser: np
  diluer: np
  disperser: np
  (se) disperser: intr reflexive
  drainer: np
  éclabousser: intr np
  égoutter: np
  emmêler: np
  empaqueter: intr np
  encadrer: np
  enchaîner: np
  enrouler: np
  entasser: intr np
  entreposer: np
  éparpiller: np
  épiler: np
  épingler: np
  éponger: np
  épousseter: intr np
  érafler: np
  essorer: np
  étaler: np
  étendre: np
  (s')étendre: intr reflexive
  étendre (à): np_pp:à
  étiqueter: np
  étirer: np
  (s')étirer: intr reflexive
  extirper: intr np
  extraire: np np_pp:de
  faire (fonctionner): intr np particle:fonctionner
  faire (les valises): intr particle:les_valises
  faire (pivoter): intr np particle:pivoter
  faire (signe): intr dat particle:signe
  faire (tourner): intr np particle:tourner
  farcir: np
  filer: intr np np_dat
  filtrer: np
  forer: intr np
  fourrer: np
  frotter: intr np
  gonfler: intr np
  graisser: np
  gratter: intr np
  (se) gratter: intr reflexive
  griffer: np
  hacher: np h
  huiler: np
  humecter: np
  immerger: np
  larguer: np
  lubrifier: np
  manipuler: np
  marquer: intr np
  marteler: np
  mouiller: np
  niveler: np
  opérer: intr np
  percer: intr np
  pincer: np
  pivoter: intr
  planquer: np
  plaquer: np
  plier (bagage): intr particle:bagage
  plumer: np
  polir: np
  pomper: np
  prolonger: np
  propager: np
  (se) propager: intr reflexive
  pulvériser: np
  raccommoder: np
  rapiécer: np
  ratisser: np
  rayer: np
  réarranger: np
  récurer: np
  redresser: np
  (se) refermer: intr reflexive
  relier: np np_pp:à
  remorquer: np
  renverser: np
  répandre: np
  (se) répandre: intr reflexive
  resserrer: np
  retrousser: np
  rincer: np
  rouvrir: intr np
  saupoudrer: np
  sceller: np
  scier: np
  souder: np
  stocker: np
  tamiser: np
  tamponner: np
  tapoter: intr np
  timbrer: np
  tirer (la chasse): intr particle:la_chasse
  tordre: np
  (se) tordre: intr reflexive
  tremper: intr np
  tripoter: np
  vaporiser: np
  viser: intr np
  viser (à): inf:à
  visser: np
