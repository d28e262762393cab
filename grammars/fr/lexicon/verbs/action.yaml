# French verbs: action.
format: 1

verbs:
  affronter: np
  agir: intr
  ajouter: np np_pp:à que
  ajouter (à): {is: pp:à, cost: 0.5}
  appliquer: np np_pp:à
  (s')appliquer: intr pp:à reflexive
  arranger: np
  (s')arranger: intr inf:pour reflexive
  arriver (à faire): inf:à être
  (s')assembler: intr reflexive
  charger: np
  cliquer: intr pp:sur
  clore: np
  collecter: np
  collectionner: np
  combler: intr np
  corriger: np
  couvrir: np np_pp:de
  creuser: intr np
  cuire: intr np
  déboucher (sur): {is: pp:sur, cost: 1}
  demander: intr np np_dat wh dat_wh dat_inf:de inf:à que_subj want
  déverrouiller: np
  disposer: np
  diviser: np np_pp:en
  échouer: intr pp:à
  éclairer: np
  emballer: np
  emplir: intr np
  enfermer: np
  enfouir: np
  enregistrer: np
  enterrer: np
  (s')entraîner: intr inf:à reflexive
  envelopper: np
  (s')établir: intr reflexive
  éviter: np inf:de want np_dat
  (s')exercer: intr inf:à reflexive
  faire (cuire): intr np np_dat particle:cuire
  faire (face): pp:à particle:face
  fermer: intr np
  (se) fermer: intr reflexive
  fermer (à clé): intr np split particle:à_clé
  gérer: np
  inhumer: np
  installer: np
  (s')installer: intr reflexive
  manier: np
  mélanger: np np_pp:avec
  ouvrir: np
  (s')ouvrir: intr reflexive
  ouvrir (magasin): {is: intr, cost: 1}
  plier: intr np
  postuler: [intr pp:à, {is: pp:pour, cost: 0.1}]
  pratiquer: intr np
  prétendre: que inf
  rajouter: np np_dat que
  rassembler: np
  (se) rassembler: intr reflexive
  réagir: intr pp:à
  recommencer: intr np raising:à
  recouvrir: np
  recueillir: np
  récupérer: intr np
  réessayer: intr np
  refermer: np
  (se) remettre: pp:de intr reflexive
  remplir: np np_pp:de
  (se) remplir: intr pp:de reflexive
  (se) rétablir: intr pp:de reflexive
  risquer: np inf:de raising:de
  secouer: np
  sélectionner: np
  séparer: np np_pp:de
  serrer: np
  serrer (la main): dat particle:la_main
  (se) serrer (la main): intr particle:la_main reflexive invariable
  (se) servir: pp:de intr reflexive
  tâcher: inf:de
  télécharger: np
  tenter: np inf:de np_inf:de intr
  tester: np
  trier: np
  verrouiller: np
  verser: np np_dat
  vider: np
