# French verbs: action.
format: 1

verbs:
  abandonner: intr np
  affronter: np
  agir: intr
  agiter: intr np
  ajouter: np np_pp:à que
  appliquer: np np_pp:à
  (s')appliquer: intr pp:à reflexive
  arranger: np
  (s')arranger: intr inf:pour reflexive
  arriver (à faire): inf:à être
  (s')assurer: intr que pp:de inf:de reflexive
  avoir (du sens): intr state particle:du_sens
  cambrioler: np
  charger: np
  cliquer: intr pp:sur
  collecter: np
  collectionner: np
  compenser: np
  confondre: np np_pp:avec
  (se) contenter: pp:de reflexive
  corriger: np
  couvrir: np np_pp:de
  creuser: intr np
  cuire: intr np
  (se) débrouiller: intr reflexive
  déclencher: intr np
  décrocher: intr np
  démolir: np
  déverrouiller: np
  disposer: np
  distinguer: intr np np_pp:de
  diviser: np np_pp:en
  échouer: intr pp:à
  (s')effondrer: intr reflexive
  emballer: np
  embêter: np
  enfermer: np
  enfiler: np
  enregistrer: np
  enterrer: np
  (s')entraîner: intr inf:à reflexive
  épuiser: np
  essayer: intr np inf:de
  établir: np que
  éviter: np inf:de
  exécuter: np
  (s')exercer: intr inf:à reflexive
  expulser: np np_pp:de
  fabriquer: np
  faire: np let np_dat cause
  faire (amende honorable): intr particle:amende_honorable
  faire (de l'exercice): intr particle:de_l'exercice
  faire (de la place): intr pp:pour particle:de_la_place
  (se) faire (des amis): intr particle:des_amis reflexive
  faire (des progrès): intr particle:des_progrès
  faire (face): pp:à particle:face
  faire (l'amour): intr dat particle:l'amour
  faire (place): intr pp:à particle:place
  faire (semblant): intr inf:de particle:semblant
  faire (usage): pp:de particle:usage
  (se) fermer: intr reflexive
  fermer (à clé): intr np particle:à_clé
  grossir: intr
  harceler: np h
  héberger: np
  (s')installer: intr reflexive
  lier: np np_pp:à
  (se) lier (d'amitié): intr pp:avec particle:d'amitié reflexive
  maigrir: intr
  manier: np
  manipuler: np
  mélanger: np np_pp:avec
  omettre: np inf:de
  ouvrir: np
  (s')ouvrir: intr reflexive
  ouvrir (magasin): {is: intr, cost: 1}
  parvenir: pp:à inf:à être
  perdre (du poids): intr particle:du_poids
  plier: intr np
  postuler: [intr pp:à, {is: pp:pour, cost: 0.1}]
  pratiquer: intr np
  (se) présenter: intr pp:à reflexive
  progresser: intr
  rassembler: np
  (se) rassembler: intr reflexive
  réagir: intr pp:à
  recommencer: intr np raising:à
  (se) réconcilier: intr pp:avec reflexive
  recueillir: np
  récupérer: intr np
  réessayer: intr np
  refermer: np
  (se) remettre: pp:de reflexive
  remplir: np np_pp:de
  (se) remplir: intr pp:de reflexive
  rendre (adjectif): np_adj
  renoncer: intr pp:à inf:à
  reposer: intr np
  repousser: np inf:de
  (se) rétablir: intr pp:de reflexive
  (se) retirer: intr pp:de reflexive
  réunir: np
  (se) réunir: intr reflexive
  réussir: intr np inf:à
  risquer: np inf:de
  rougir: intr
  secouer: np
  sélectionner: np
  séparer: np np_pp:de
  (se) séparer: intr pp:de reflexive
  serrer (la main): dat particle:la_main
  (se) serrer (la main): intr particle:la_main reflexive
  (se) servir: pp:de reflexive
  suspendre: intr np
  taper: intr np
  télécharger: np
  tenter: np inf:de np_inf:de
  tester: np
  trier: np
  utiliser: np
  verrouiller: np
  verser: np np_dat
  vider: np
