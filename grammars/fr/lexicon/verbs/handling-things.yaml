# French verbs: handling things.
format: 1

verbs:
  (s')accorder: intr pp:avec reflexive
  (s')accorder (sur): pp:sur reflexive
  ajourner: np
  apercevoir (let): {is: let que, concept: apercevoir.v}
  aplanir: np
  arracher (np dat): {is: np_dat np_pp:de, concept: arracher.v}
  asticoter: np
  (s')attacher: intr reflexive
  attacher (ensemble): np particle:ensemble
  authentifier: np
  bâcler (le travail): intr particle:le_travail
  barricader: np
  battre (à mort): np split particle:à_mort
  braquer (sur): np_pp:sur
  brûler (entièrement): intr np particle:entièrement
  bûcher: intr np
  chercher (la bagarre): intr pp:avec dat particle:la_bagarre
  coller (à): pp:à
  couper (en deux): np split particle:en_deux
  craquer (pour): pp:pour
  crocheter: np
  crouler: intr
  (se) déclarer: intr reflexive
  (se) déclencher: intr reflexive
  décortiquer: np
  dégainer: np
  délaisser: np
  desservir: intr np
  discipliner: np
  distiller: np
  écarter: np
  écourter: np
  emmerder: np
  enfermer (dehors): np split particle:dehors
  enguirlander: np
  évincer: np
  faire (monter): np particle:monter
  (se) faire (passer pour): np invariable no_passive particle:passer_pour reflexive
  faire (une blague): intr particle:une_blague
  faucher: np
  (se) froisser (un muscle): intr invariable particle:un_muscle reflexive
  garder (np dat): {is: np_dat, concept: garder.v}
  geler (temps): weather
  hasarder: np
  ingurgiter: np
  jalouser: np
  jeter (l'éponge): intr particle:l'éponge
  jouer (à pile ou face): intr particle:à_pile_ou_face
  laisser (filer): np particle:filer
  manger (un morceau): intr particle:un_morceau
  ménager: np
  mériter (want): {is: want state, concept: mériter.v}
  mettre (en pièces): np split particle:en_pièces
  mettre (sur écoute): np split particle:sur_écoute
  mincir: intr
  mordre (la poussière): intr particle:la_poussière
  (se) moucher: intr reflexive
  mourir (de froid): intr être particle:de_froid
  ouvrir (d'un coup de pied): np split particle:d'un_coup_de_pied
  ouvrir (le feu): intr pp:sur particle:le_feu
  passer (une nuit blanche): intr particle:une_nuit_blanche
  peindre (en blanc): np split particle:en_blanc
  peindre (en bleu): np split particle:en_bleu
  peindre (en jaune): np split particle:en_jaune
  peindre (en noir): np split particle:en_noir
  peindre (en rose): np split particle:en_rose
  peindre (en rouge): np split particle:en_rouge
  peindre (en vert): np split particle:en_vert
  perpétrer: np
  peser (intr): {is: intr no_passive state, concept: peser.v}
  piquer (une crise): intr particle:une_crise
  pleuvoir (à verse): weather particle:à_verse
  pleuvoir (des cordes): weather particle:des_cordes
  poignarder (à mort): np split particle:à_mort
  poignarder (dans le dos): np split particle:dans_le_dos
  polliniser: np
  pouffer: intr
  pourvoir: np
  prélever: np
  prodiguer: np np_dat
  profiter (inf pour): {is: inf:pour, concept: profiter.v}
  (se) racler (la gorge): intr reflexive invariable particle:la_gorge
  recopier: np
  regarder (concerner): {is: np state no_passive, cost: 1}
  réinventer: np
  rembarrer: np
  (se) reprendre: intr reflexive
  resquiller: intr
  retirer (np dat): {is: np_dat, concept: retirer.v}
  (se) retourner (dans son lit): intr particle:dans_son_lit reflexive
  rétribuer: np
  ricocher: intr
  sectionner: np
  (se) serrer (les coudes): intr invariable particle:les_coudes reflexive
  serrer (les dents): intr particle:les_dents
  sévir: intr pp:contre
  taper (dans): pp:dans
  tartiner: np
  tirer (à pile ou face): intr particle:à_pile_ou_face
  tirer (au sort): intr particle:au_sort
  tirer (les ficelles): intr particle:les_ficelles
  (se) tirer (partir): intr reflexive
  toucher (le gros lot): intr particle:le_gros_lot
  tourner (autour du pot): intr particle:autour_du_pot
  traiter (avec condescendance): np split particle:avec_condescendance
  trouver (inf à): {is: inf:à, concept: trouver.v}
  vendre (la mèche): intr particle:la_mèche
