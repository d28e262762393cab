# French verbs: placing.
format: 1

verbs:
  accrocher: np
  (s')accrocher: intr pp:à reflexive
  allumer: np
  apercevoir: np
  appuyer: pp:sur
  arracher: np
  assembler: np
  attacher: np np_pp:à
  attraper: np
  attraper (froid): intr particle:froid
  (s')avérer: seem adj reflexive
  braquer: np
  coller: intr np
  cueillir: np
  dépasser: intr np
  déposer: np
  détenir: intr np
  (se) détourner: intr pp:de reflexive
  effectuer: np
  élever: np
  emporter: np
  (s')enrhumer: intr reflexive
  éteindre: np
  faire (demi-tour): intr particle:demi-tour
  faire (tomber): intr np particle:tomber
  fermer: intr np
  installer: np
  jeter: np np_dat
  joindre: np np_dat
  lâcher: intr np
  laisser (tomber): intr np particle:tomber
  lancer: np np_dat
  lever: np
  ligoter: np
  mettre: np
  mettre (de côté): np particle:de_côté
  (se) mettre (en route): intr particle:en_route reflexive
  mettre (fin): pp:à particle:fin
  mettre (le feu): pp:à particle:le_feu
  mettre (un terme): pp:à particle:un_terme
  nouer: np np_dat
  ôter: np
  pâlir: intr
  passer (prendre): np être particle:prendre
  patienter: intr
  pendre: intr np
  placer: np
  poser: intr np np_dat
  pousser: intr np np_inf:à
  prendre (du poids): intr particle:du_poids
  prendre (feu): intr particle:feu
  presser: intr np np_inf:de
  raccrocher: intr np
  ramasser: np
  (se) ranger: intr reflexive
  rattraper: np
  (se) rattraper: intr reflexive
  remettre: np np_dat
  remonter: intr np être
  retarder: np
  retenir: intr np
  retirer: np np_pp:de
  (se) révéler: seem adj reflexive
  saisir: np
  soulever: np
  tendre: np np_dat
  tenir: np
  tenir (bon): intr particle:bon
  tirer: intr np np_pp:de
  tolérer: np
  (se) tourner: pp:vers reflexive
  tourner (à droite): intr particle:à_droite
  tourner (à gauche): intr particle:à_gauche
  traîner: intr np
  (se) transformer: intr pp:en reflexive
  vomir: intr np
