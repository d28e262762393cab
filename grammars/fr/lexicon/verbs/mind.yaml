# French verbs: mind.
format: 1

verbs:
  apprendre: intr np que inf:à wh
  apprendre (à): np_dat dat_inf:à
  (s')attendre: pp:à inf:à reflexive
  avoir (besoin): pp:de inf:de particle:besoin state
  avoir (envie): pp:de inf:de particle:envie state
  calculer: np
  choisir: intr np inf:de
  comparer: np np_pp:à np_pp:avec
  comprendre: intr np que wh
  compter: intr np
  compter (faire): inf state
  compter (sur): pp:sur
  (se) concentrer: intr pp:sur reflexive
  connaître: np state
  considérer: np que
  croire: intr np que state
  croire (en): pp:en pp:à state
  décider: intr que inf:de wh
  découvrir: np que wh
  (se) demander: wh reflexive
  désirer: np inf state
  deviner: intr np que wh
  douter: pp:de que_subj state
  enseigner: intr np np_dat
  espérer: intr que inf state
  être (d'accord): intr pp:avec particle:d'accord state
  étudier: intr np
  examiner: np
  faire (attention): intr pp:à particle:attention
  hésiter: intr inf:à
  ignorer: np
  imaginer: np que wh
  inventer: np
  juger: np
  mesurer: np
  oublier: intr np que wh inf:de
  penser: intr que
  penser (à): pp:à
  prédire: np que
  prévoir: np inf:de que
  prouver: np que
  (se) rappeler: np que wh no_passive reflexive
  réaliser: np que
  reconnaître: np
  réfléchir: intr
  réfléchir (à): pp:à
  remarquer: np que
  (se) rendre (compte): que wh pp:de particle:compte reflexive
  résoudre: np
  rêver: intr pp:de que
  savoir: intr np que wh state no_passive
  savoir (faire): inf state
  signifier: np que state no_passive
  souhaiter: np inf state
  soupçonner: np que
  (se) souvenir: intr pp:de que wh reflexive
  supposer: que state
  vérifier: intr np que wh
  vouloir: np inf want state no_passive
  vouloir (dire): np que particle:dire state no_passive
