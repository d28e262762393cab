# French verbs: mind.
format: 1

verbs:
  (s')apercevoir: pp:de que reflexive
  apprendre: intr np que inf:à wh
  apprendre (à): np_dat dat_inf:à dat_que dat_wh dat
  (s')attendre: pp:à inf:à ce_que:à reflexive
  avoir (besoin): pp:de inf:de want particle:besoin state
  avoir (envie): pp:de inf:de particle:envie state
  avoir (l'impression de): inf:de state particle:l'impression
  avoir (l'intention): inf:de state particle:l'intention
  calculer: np intr que wh
  capter: intr np que wh
  choisir: intr np inf:de wh np_dat
  comparer: [np np_pp:à, {is: np_pp:avec, cost: 0.1}]
  comprendre: intr np que wh
  comprendre (de travers): intr np split particle:de_travers
  compter: intr np
  compter (faire): inf state
  compter (sur): pp:sur
  (se) concentrer: intr pp:sur inf:pour reflexive
  connaître: np state
  considérer: np que np_pp:comme wh
  convenir (de): pp:de inf:de
  croire: intr np que que_doubt state inf np_adj
  croire (en): pp:en state
  décider: [intr np que inf:de wh, {is: pp:de, cost: 0.1}]
  (se) décider: intr inf:à reflexive
  découvrir: intr np que wh
  (se) demander: wh reflexive invariable
  désirer: np inf want state
  deviner: intr np que wh
  douter: intr pp:de que_subj wh state
  (se) douter: que pp:de state reflexive
  échapper: dat inf:à
  (s')enregistrer: intr reflexive
  enseigner: intr np np_dat dat_inf:à dat_wh dat_que
  envisager: np inf:de
  espérer: intr np que inf state
  être (au courant): intr pp:de state particle:au_courant
  être (d'accord): intr pp:avec que particle:d'accord state
  être (d'accord sur): pp:sur state particle:d'accord
  être (en désaccord): intr pp:avec state particle:en_désaccord
  étudier: intr np
  examiner: np wh
  faire (attention):
    - intr pp:à particle:attention
    - {is: inf:de particle:attention, generating cost: 2}
  (se) ficher: intr pp:de state reflexive
  hésiter: intr inf:à pp:entre
  (s')identifier: pp:à reflexive
  ignorer: np que wh state intr
  imaginer: intr np que wh inf que_doubt let
  (s')imaginer: np que inf no_passive reflexive invariable
  (s')interroger: intr pp:sur reflexive
  inventer: np
  juger: intr np np_adj que
  mater: intr np
  (se) méprendre: intr pp:sur reflexive
  mesurer: np intr
  (se) mettre (d'accord): intr pp:sur particle:d'accord reflexive
  naître: intr être
  oublier: intr np que wh inf:de
  penser: intr np que que_doubt inf
  penser (à): pp:à inf:à
  penser (à faire): inf:à
  penser (de): np_pp:de
  piger: intr np que wh
  planifier: intr np inf:de que
  prédire: np que wh
  prendre (conscience): pp:de que particle:conscience
  prévoir: np inf:de que wh
  projeter: np inf:de
  prouver: np que np_dat dat_que wh dat_wh
  (se) rappeler:
    - intr np que wh inf inf:de no_passive reflexive invariable
    - {is: pp:de no_passive reflexive invariable, generating cost: 2}
  réaliser: np que
  rechercher (dans): {is: np_pp:dans, cost: 1}
  reconnaître: np que inf
  réfléchir: intr
  réfléchir (à): pp:à inf:à
  remarquer: intr np que wh let
  (se) rendre (compte): intr que wh pp:de particle:compte reflexive invariable
  résoudre: np
  rêver: [intr pp:de que inf:de, {is: pp:à, generating cost: 2}]
  réviser: intr np
  savoir: intr np que wh state no_passive literary
  savoir (faire): inf state literary
  signifier: np que state no_passive
  songer: pp:à inf:à que
  souhaiter: np inf np_dat que_subj want state
  soupçonner: np que np_pp:de np_inf:de
  (se) souvenir: intr pp:de que wh inf:de reflexive
  supposer: intr que np state
  surnommer: np np_name
  suspecter: np que np_inf:de
  vérifier: intr np que wh
  vouloir: [intr np inf want state no_passive, {is: np_dat state no_passive, cost: 0.8}]
  vouloir (dire): np que particle:dire state no_passive
  voir (un inconvénient): ce_que:à particle:un_inconvénient state
