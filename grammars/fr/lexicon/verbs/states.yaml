# French verbs: states.
format: 1

verbs:
  appartenir: dat state
  avoir (chaud): intr particle:chaud state
  avoir (faim): intr particle:faim state
  avoir (froid): intr particle:froid state
  avoir (honte): intr pp:de inf:de particle:honte state
  avoir (peur): intr pp:de inf:de que_subj particle:peur state
  avoir (raison): intr particle:raison state
  avoir (soif): intr particle:soif state
  avoir (sommeil): intr particle:sommeil state
  avoir (tort): intr particle:tort state
  concerner: np state
  contenir: np state
  convenir: dat state
  coûter: np no_passive state
  dépendre: intr pp:de state
  entourer: np state
  exister: intr state
  importer: intr state
  inclure: np state
  manquer (de): pp:de state
  mériter: np inf:de state
  peser: np no_passive state
  posséder: np state
  représenter: np state
  ressembler: dat state
