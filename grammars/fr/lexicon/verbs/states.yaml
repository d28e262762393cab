# French verbs: states.
format: 1

verbs:
  abonder: intr state
  aller (à): {is: dat être state, cost: 1}
  aller (bien): intr être state particle:bien
  appartenir: dat state
  avoir (chaud): intr particle:chaud state
  avoir (de l'importance): intr state particle:de_l'importance
  avoir (de la chance): intr inf:de que_subj state particle:de_la_chance
  avoir (faim): intr particle:faim state
  avoir (froid): intr particle:froid state
  avoir (honte): intr pp:de inf:de particle:honte state
  avoir (l'habitude): pp:de inf:de state particle:l'habitude
  avoir (peur): intr pp:de inf:de que_subj particle:peur state
  avoir (raison): intr particle:raison state
  avoir (soif): intr particle:soif state
  avoir (sommeil): intr particle:sommeil state
  avoir (tort): intr particle:tort state
  caractériser: np
  (se) chevaucher: intr reflexive
  coexister: intr
  comporter: np state
  (se) composer: pp:de state reflexive
  concerner: np state
  consister: pp:en inf:à state
  contenir: np state
  convenir: intr dat state
  correspondre: intr pp:à state
  coûter: np np_dat no_passive state
  dénoter: np que state
  dépendre: intr pp:de wh state
  enjamber: np state
  entourer: np state
  exister: intr state
  faire (partie): pp:de state particle:partie
  importer: intr dat state
  incarner: np state
  inclure: np state
  (s')intégrer: intr reflexive
  manquer (de): pp:de state
  mériter: np inf:de state
  peser: np no_passive state
  posséder: np state
  prédominer: intr
  représenter: np state
  ressembler: dat state
  subsister: intr
  suffire: intr dat it_de state
  symboliser: np state
  valoir: np state no_passive
