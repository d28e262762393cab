# French verbs: work.
format: 1

verbs:
  acquérir: np
  administrer: np
  allouer: np np_dat
  assigner: np np_dat
  assister (aider): {is: np, cost: 0.5}
  bénéficier: pp:de
  boycotter: np
  céder: intr np
  certifier: np que
  cibler: np
  classer: np
  classifier: np
  collaborer: intr pp:avec
  commercer: intr
  commercer (avec): pp:avec
  commercialiser: np
  compromettre: np
  consacrer: np np_dat np_inf:à
  contribuer: intr pp:à inf:à
  coopérer: intr pp:avec
  dédicacer: np np_dat
  dédier: np np_dat
  dédommager: intr np
  déléguer: np np_dat
  délivrer: np np_dat
  désigner: np
  dilapider: np
  donner (des cours): dat particle:des_cours
  donner (un pourboire): dat particle:un_pourboire
  éduquer: np
  (s')élever: pp:à reflexive
  encaisser: np
  enchérir: intr
  (s')entraider: intr reflexive
  évaluer: np
  exaucer: np np_dat
  exporter: np
  externaliser: np
  facturer: np np_dat
  faire (cours): intr particle:cours
  faire (de la publicité): intr pp:pour particle:de_la_publicité
  faire (des heures supplémentaires): intr particle:des_heures_supplémentaires
  faire (don): pp:de particle:don
  faire (la morale): dat particle:la_morale
  faire (payer): np np_dat particle:payer
  faire (un compromis): intr particle:un_compromis
  faire (un don): intr particle:un_don
  financer: np
  grouper: np
  hériter: intr pp:de np
  hypothéquer: np
  importer (marchandise): {is: np, cost: 0.5}
  indemniser: intr np
  inscrire: np
  instruire: np
  interviewer: np
  léguer: np np_dat
  lister: np
  marchander: intr
  mémoriser: np
  nationaliser: np
  négocier: intr np
  nominer: np
  nommer: np np_name
  obtenir (un diplôme): intr particle:un_diplôme
  occuper: np
  parapher: np
  parrainer: np
  partir (à la retraite): intr être particle:à_la_retraite
  peiner: intr inf:à
  présider: intr np
  privatiser: np
  priver: np_pp:de
  promouvoir: np
  racheter: np
  regrouper: np
  rémunérer: np
  réorganiser: np
  rétrograder: np
  revendre: np
  sacrifier: np np_pp:pour
  sermonner: intr np
  soudoyer: np
  soumettre: np np_dat
  (se) soumettre: intr pp:à reflexive
  spéculer: intr
  sponsoriser: np
  subventionner: np
  taxer: np np_dat
  tirer (profit): pp:de particle:profit
  totaliser: np
  trimer: intr
  vendre (aux enchères): np split particle:aux_enchères
  vouer: np np_dat
