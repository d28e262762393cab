# French verbs: force.
format: 1

verbs:
  abattre: np
  abîmer: np
  arnaquer: np
  assommer: np
  battre: intr np
  botter: intr np
  briser: np
  (se) briser: intr reflexive
  broyer: np
  brûler: intr np
  cambrioler: np
  casser: np intr
  (se) casser: intr reflexive
  cogner: intr np
  (se) cogner: [intr pp:à reflexive, {is: pp:contre reflexive, cost: 0.1}]
  couper: np intr np_dat
  déchirer: np
  (se) déchirer: intr reflexive
  découper: intr np
  détruire: np
  donner (un coup de pied): intr dat particle:un_coup_de_pied
  donner (un coup de poing): dat particle:un_coup_de_poing
  donner (une fessée): dat particle:une_fessée
  (s')écraser: intr reflexive
  (s')écrouler: intr reflexive
  effacer: np
  (s')effondrer: intr reflexive
  endommager: np
  enfreindre: np
  entrer (en collision): intr pp:avec être particle:en_collision
  entrer (par effraction): intr être particle:par_effraction
  fêler: np
  fendre: np
  fesser: np
  fissurer: np
  (se) fissurer: intr reflexive
  foirer: intr np
  fouetter: np
  fracasser: intr np
  frapper: intr np
  frapper (à): pp:à
  gâcher: np
  gâter: np
  gifler: np
  heurter: np h
  incendier: np
  merder: intr
  mettre (dehors): np split particle:dehors
  percuter: np
  rompre: intr np
  (se) rompre: intr reflexive
  rompre (avec): intr pp:avec
  ruiner: np
  (se) séparer: intr pp:de reflexive
  supprimer: np
  supprimer (de): {is: np_pp:de, cost: 0.5}
  tailler: intr np
  tirer (feu): intr
  tirer (sur): pp:sur
  tomber (en panne): intr être particle:en_panne
  voler (en éclats): intr particle:en_éclats
