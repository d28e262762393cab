# French verbs: daily life.
format: 1

verbs:
  aboyer: intr
  anéantir: np
  (s')apprêter: inf:à reflexive
  arroser: np
  (s')assécher: intr reflexive
  attendre: intr np want inf:de
  avaler: intr np
  balayer: intr np
  boire: intr np
  brosser: np
  chanter: intr np np_dat
  chasser: intr np
  coucher: intr
  coucher (enfant): np
  coudre: intr np
  couver: intr np
  cuisiner: intr np np_dat
  danser: intr np
  décoller: intr
  (se) déguiser: intr reflexive
  déjeuner: intr
  dessiner: intr np np_dat
  dîner: intr
  donner (à manger): dat particle:à_manger
  dormir: intr
  (s')endormir: intr reflexive
  enlever: np np_pp:de
  essuyer: np
  éternuer: intr
  (s')éveiller: intr reflexive
  faire (cuire): intr np np_dat particle:cuire
  faire (des affaires): intr pp:avec particle:des_affaires
  faire (du bien): intr dat particle:du_bien
  faire (du mal): intr dat particle:du_mal
  faire (la cuisine): intr particle:la_cuisine
  faire (la grasse matinée): intr particle:la_grasse_matinée
  faire (la lessive): intr particle:la_lessive
  faire (la vaisselle): intr particle:la_vaisselle
  faire (le ménage): intr particle:le_ménage
  fumer: intr np
  guérir: intr np
  habiller: np
  (s')habiller: intr reflexive
  habiter: intr np no_passive
  jouer: intr np
  jouer (à): pp:à
  jouer (de): pp:de
  laver: np
  (se) laver: intr reflexive
  manger: intr np
  manger (au restaurant): intr particle:au_restaurant
  manger (dehors): intr particle:dehors
  mordre: intr np
  nettoyer: intr np
  nourrir: np
  (se) nourrir: intr pp:de reflexive
  pêcher: intr np
  peindre: intr np
  petit-déjeuner: intr
  planter: intr np
  prendre (le petit déjeuner): intr particle:le_petit_déjeuner
  préparer: np np_dat
  (se) préparer: [intr pp:pour inf:à reflexive, {is: pp:à reflexive, cost: 0.1}]
  ranger: intr np
  raser: np
  (se) raser: intr reflexive
  refaire: np
  repasser: intr np
  (se) reposer: intr reflexive
  respirer: intr np
  réveiller: np
  (se) réveiller: intr reflexive
  ronfler: intr
  saigner: intr
  sécher: intr np
  (se) sécher: intr reflexive
  souper: intr
  tousser: intr
  tracer: intr np np_dat
  vivre: intr np
  vivre (de): pp:de
