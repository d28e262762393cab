# French verbs: daily life.
format: 1

verbs:
  aboyer: intr
  arroser: np
  attendre: intr np
  avaler: np
  balayer: np
  boire: intr np
  brosser: np
  chanter: intr np
  chasser: intr np
  coudre: intr np
  couver: intr np
  cuisiner: intr np
  danser: intr
  décoller: intr
  déjeuner: intr
  dessiner: intr np
  dîner: intr
  dormir: intr
  (s')endormir: intr reflexive
  enlever: np
  essuyer: np
  éternuer: intr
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
  mordre: intr np
  nettoyer: intr np
  nourrir: np
  pêcher: intr
  peindre: intr np
  planter: np
  préparer: np
  (se) préparer: intr reflexive
  ranger: np
  raser: np
  (se) raser: intr reflexive
  repasser: np
  (se) reposer: intr reflexive
  respirer: intr np
  réveiller: np
  (se) réveiller: intr reflexive
  ronfler: intr
  saigner: intr
  sécher: intr np
  tousser: intr
  vivre: intr
