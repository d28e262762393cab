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
  bouffer: intr np
  brosser: np
  chanter: intr np np_dat
  chasser: intr np np_pp:de
  cicatriser: intr
  coucher: intr
  coucher (enfant): np
  coudre: intr np
  couver: intr np
  cuisiner: intr np np_dat
  danser: intr np
  décoller: intr np
  (se) déguiser: intr reflexive
  déjeuner: intr
  dessiner: intr np np_dat
  dîner: intr
  (se) disposer: inf:à reflexive
  donner (à manger): dat particle:à_manger
  (s')endormir: intr reflexive
  enfiler: np
  enlever: np np_pp:de np_dat
  essuyer: np
  éternuer: intr
  (s')éveiller: intr reflexive
  faire (la cuisine): intr particle:la_cuisine
  faire (la grasse matinée): intr particle:la_grasse_matinée
  faire (un somme): intr particle:un_somme
  fumer: intr np
  gober: intr np
  guérir: intr np pp:de np_pp:de
  habiller: np
  habiter: intr np no_passive
  jouer: intr np
  jouer (à): pp:à
  jouer (de): pp:de
  lacer: np
  laver: np
  (se) laver: intr reflexive
  manger: intr np
  manger (au restaurant): intr particle:au_restaurant
  manger (dehors): intr particle:dehors
  mordre: intr np
  nettoyer: intr np
  nourrir: np
  (se) nourrir: intr pp:de reflexive
  ôter: np
  patienter: intr
  pêcher: intr np
  peindre: intr np
  petit-déjeuner: intr
  pioncer: intr
  planter: intr np
  (se) prélasser: intr reflexive
  prendre (le petit déjeuner): intr particle:le_petit_déjeuner
  préparer: np np_dat np_pp:à
  ranger: intr np
  raser: np
  (se) raser: intr reflexive
  redécorer: np
  (se) rendormir: intr reflexive
  repasser: intr np
  reposer: intr np
  (se) reposer: intr reflexive
  respirer: intr np
  réveiller: np
  (se) réveiller: intr reflexive
  revêtir: np
  ronfler: intr
  roupiller: intr
  saigner: intr
  sécher: intr np
  (se) sécher: intr reflexive
  souper: intr
  tousser: intr
  vêtir: np
  vivre: intr np
  vivre (de): pp:de
