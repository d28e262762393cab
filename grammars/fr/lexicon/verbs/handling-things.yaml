# French verbs: handling things.
format: 1

verbs:
  (s')accorder: intr pp:avec reflexive
  (s')accorder (sur): pp:sur reflexive
  apercevoir (let): {is: let, concept: apercevoir.v}
  aplanir: np
  arracher (np dat): {is: np_dat np_pp:de, concept: arracher.v}
  (s')attacher: intr pp:à reflexive
  bâcler (le travail): intr particle:le_travail
  braquer (sur): np_pp:sur
  chercher (la bagarre): intr pp:avec particle:la_bagarre
  coller (à): pp:à
  couper (en deux): np particle:en_deux
  craquer (pour): pp:pour
  crocheter: np
  (se) déclarer: intr reflexive
  (se) déclencher: intr reflexive
  dégainer: np
  écarter: np
  écourter: np
  enfermer (dehors): np particle:dehors
  faire (une blague): intr particle:une_blague
  (se) froisser (un muscle): intr invariable particle:un_muscle reflexive
  garder (np dat): {is: np_dat, concept: garder.v}
  geler (temps): weather
  jeter (l'éponge): intr particle:l'éponge
  manger (un morceau): intr particle:un_morceau
  mériter (want): {is: want state, concept: mériter.v}
  mettre (sur écoute): np particle:sur_écoute
  (se) moucher: intr reflexive
  mourir (de froid): intr être particle:de_froid
  ouvrir (le feu): intr pp:sur particle:le_feu
  passer (une nuit blanche): intr particle:une_nuit_blanche
  peser (intr): {is: intr no_passive state, concept: peser.v}
  piquer (une crise): intr particle:une_crise
  pleuvoir (à verse): weather particle:à_verse
  pleuvoir (des cordes): weather particle:des_cordes
  pourvoir: np
  profiter (inf pour): {is: inf:pour, concept: profiter.v}
  (se) racler (la gorge): intr reflexive invariable particle:la_gorge
  regarder (concerner): {is: np state no_passive, cost: 1}
  (se) reprendre: intr reflexive
  resquiller: intr
  retirer (np dat): {is: np_dat, concept: retirer.v}
  (se) serrer (les coudes): intr invariable particle:les_coudes reflexive
  sévir: intr pp:contre
  taper (dans): pp:dans
  tirer (au sort): intr particle:au_sort
  tirer (les ficelles): intr particle:les_ficelles
  (se) tirer (partir): intr reflexive
  toucher (le gros lot): intr particle:le_gros_lot
  tourner (autour du pot): intr particle:autour_du_pot
  trouver (inf à): {is: inf:à, concept: trouver.v}
  vendre (la mèche): intr particle:la_mèche
