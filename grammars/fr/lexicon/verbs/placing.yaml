# French verbs: placing.
format: 1

verbs:
  accrocher: np
  (s')accrocher: intr pp:à reflexive
  agripper: np
  allumer: np
  (s')allumer: intr reflexive
  apercevoir: np
  appuyer: pp:sur
  (s')appuyer: intr pp:sur reflexive
  arracher: np
  assembler: np
  attacher: np np_pp:à
  attraper: np
  attraper (froid): intr particle:froid
  (s')avérer: seem adj reflexive
  boucler: np
  braquer: np
  choper: np
  (se) coucher: intr reflexive
  (se) cramponner: intr pp:à reflexive
  cueillir: np
  dépasser: intr np
  détacher: np
  détenir: intr np
  (se) détourner: intr pp:de reflexive
  donner (l'exemple): intr particle:l'exemple
  effectuer: np
  élever: np
  empiler: np
  emporter: np
  endormir: np
  (s')enrhumer: intr reflexive
  éteindre: np
  faire (demi-tour): intr particle:demi-tour
  faire (tomber): intr np particle:tomber
  ficher: {is: np, cost: 1.5}
  foutre: {is: np, cost: 1}
  hisser: np h
  incliner: intr np
  insérer: np
  jeter: np np_dat
  joindre: np np_dat
  laisser (tomber): intr np particle:tomber
  lancer: np np_dat
  lever: np
  lier: np np_pp:à
  ligoter: np
  (se) maquiller: intr reflexive
  mettre: np
  mettre (de côté): np split particle:de_côté
  mettre (en ordre): np particle:en_ordre
  mettre (en place): np particle:en_place
  mettre (en pratique): np particle:en_pratique
  (se) mettre (en route): intr particle:en_route reflexive
  mettre (fin): pp:à particle:fin
  mettre (le feu): pp:à particle:le_feu
  mettre (les pieds): intr particle:les_pieds
  mettre (un terme): pp:à particle:un_terme
  montrer (l'exemple): intr particle:l'exemple
  nouer: np np_dat
  pâlir: intr
  passer (prendre): np être particle:prendre
  pencher: intr np
  (se) pencher: intr pp:sur reflexive
  pendre: intr np
  placer: np
  pousser: intr np np_inf:à
  prendre: np np_dat
  prendre (du poids): intr particle:du_poids
  prendre (feu): intr particle:feu
  presser: intr np np_inf:de
  raccrocher: intr np
  ramasser: np
  (se) ranger: intr reflexive
  rattraper: np
  (se) rattraper: intr reflexive
  relever: np
  remettre: np np_dat
  remonter: intr np être
  retenir: intr np
  retirer: np np_pp:de
  (se) révéler: intr seem adj reflexive
  saisir: np intr
  soulever: np
  suspendre: intr np
  tendre: np np_dat
  tenir (bon): intr particle:bon
  tirer: intr np np_pp:de
  (se) tourner: pp:vers reflexive
  tourner (à droite): intr particle:à_droite
  tourner (à gauche): intr particle:à_gauche
  traîner: intr np
  transformer: np np_pp:en
  (se) transformer: intr pp:en reflexive
  venir (chercher): np être particle:chercher
  vomir: intr np
