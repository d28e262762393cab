# French verbs: action.
format: 1

verbs:
  abandonner: intr np
  accomplir: np
  accrocher: np
  agir: intr
  ajouter: np np_pp:à que
  allumer: np
  appliquer: np
  appuyer: pp:sur
  attacher: np
  attraper: np
  bâtir: np
  briser: np
  brûler: intr np
  casser: np
  (se) casser: intr reflexive
  charger: np
  cliquer: intr pp:sur
  construire: np
  copier: np
  corriger: np
  couper: np
  couvrir: np np_pp:de
  créer: np
  creuser: intr np
  cueillir: np
  cuire: intr np
  déchirer: np
  détruire: np
  diviser: np
  échouer: intr
  effacer: np
  élever: np
  emballer: np
  endommager: np
  enregistrer: np
  enterrer: np
  essayer: intr np inf:de
  éteindre: np
  éviter: np inf:de
  fabriquer: np
  faire: np
  faire (semblant): intr inf:de particle:semblant
  fermer: intr np
  frapper: intr np
  gâcher: np
  installer: np
  jeter: np
  lâcher: np
  lancer: np np_dat
  lever: np
  mélanger: np
  mettre: np
  ouvrir: np
  (s')ouvrir: intr reflexive
  ouvrir (magasin): {is: intr, cost: 1}
  placer: np
  plier: np
  poser: np np_dat
  pousser: intr np
  pratiquer: np
  produire: np
  ramasser: np
  rassembler: np
  réagir: intr
  récupérer: intr np
  remplir: np np_pp:de
  rendre (adjectif): np_adj
  renoncer: intr pp:à
  réparer: np
  retirer: np
  réussir: intr inf:à
  risquer: np
  ruiner: np
  saisir: np
  secouer: np
  sélectionner: np
  séparer: np
  (se) servir: pp:de reflexive
  soulever: np
  supprimer: np
  télécharger: np
  tenir: np
  tenter: np inf:de
  tester: np
  tirer: intr np
  utiliser: np
  verrouiller: np
  verser: np
  vider: np
