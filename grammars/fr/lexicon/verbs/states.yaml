# French verbs: states.
format: 1

verbs:
  abonder: intr state
  (s')agir: it_de state reflexive
  aller (à): {is: dat être state, cost: 1}
  aller (bien): intr être state particle:bien
  appartenir: dat state
  (s')appeler: intr np no_passive state reflexive
  avoir (chaud): intr particle:chaud state
  avoir (de l'importance): intr state particle:de_l'importance
  avoir (du succès): intr state particle:du_succès
  avoir (faim): intr particle:faim state
  avoir (froid): intr particle:froid state
  avoir (honte): intr pp:de inf:de particle:honte state
  avoir (l'air de): pp:de state particle:l'air
  avoir (l'habitude): pp:de inf:de state particle:l'habitude
  avoir (mal): intr state particle:mal
  avoir (raison): intr particle:raison state
  avoir (soif): intr particle:soif state
  avoir (sommeil): intr particle:sommeil state
  avoir (tort): intr particle:tort state
  avoisiner: np state no_passive
  caractériser: np
  changer (d'avis): intr particle:d'avis
  (se) chevaucher: intr reflexive
  clocher: intr state
  coexister: intr
  comporter: np state
  (se) composer: pp:de state reflexive
  concerner: np state
  consister: pp:en inf:à state
  constituer: np
  contenir: np state
  convenir: intr dat state
  coûter: np np_dat no_passive state
  dénoter: np que state
  dépendre: intr pp:de wh state
  enjamber: np state
  entourer: np state
  environner: np state
  exister: intr state
  faire (beau): weather state particle:beau
  faire (bon): weather state particle:bon
  faire (chaud): weather state particle:chaud
  faire (de): {is: pp:de, cost: 1}
  faire (frais): weather state particle:frais
  faire (froid): weather state particle:froid
  faire (jour): weather state particle:jour
  faire (mauvais): weather state particle:mauvais
  faire (nuit): weather state particle:nuit
  faire (partie): pp:de state particle:partie
  faire (sombre): weather state particle:sombre
  (se) faire (tard): weather particle:tard reflexive invariable
  importer: intr dat state
  incarner: np state
  inclure: np state
  manquer (de): pp:de state
  mériter: np inf:de state
  (se) nommer: intr np no_passive state reflexive
  perdre (la tête): intr particle:la_tête
  peser: np no_passive state
  posséder: np state
  prédominer: intr
  (se) rapporter: pp:à state reflexive
  représenter: np state
  ressembler: dat state
  servir (à): pp:à inf:à state
  subsister: intr
  suffire: intr dat it_de state
  symboliser: np state
  tenir (dans): {is: pp:dans state, cost: 1}
  valoir: np state no_passive
  valoir (la peine): intr inf:de state particle:la_peine
  valoir (le coup): intr inf:de state particle:le_coup
