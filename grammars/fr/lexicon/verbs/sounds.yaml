# French verbs: sounds.
format: 1

verbs:
  acclamer: intr np
  applaudir: intr np
  articuler: intr np
  babiller: intr
  balbutier: intr
  bégayer: intr
  bêler: intr
  biper: intr
  bourdonner: intr
  bruire: intr
  cliqueter: intr
  coasser: intr
  couiner: intr
  crépiter: intr
  croasser: intr
  écouter (aux portes): intr particle:aux_portes
  (s')exclamer: intr que reflexive
  faire (taire): np particle:taire
  fredonner: intr np
  gazouiller: intr
  geindre: intr
  gémir: intr
  glousser: intr
  grincer: intr
  grogner: intr
  grommeler: intr
  hennir: intr h
  huer: intr np h
  klaxonner: intr
  (se) lamenter: intr reflexive
  marmonner: intr np
  meugler: intr
  miauler: intr
  murmurer: intr np np_dat que
  pépier: intr
  pleurnicher: intr
  proférer: np
  râler: intr
  réciter: np
  résonner: intr
  ricaner: intr
  ronchonner: intr
  ronronner: intr
  rugir: intr
  sangloter: intr
  scander: intr np
  siffler: intr np
  soupirer: intr
