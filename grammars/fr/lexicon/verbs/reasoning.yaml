# French verbs: reasoning.
format: 1

verbs:
  analyser: np
  aspirer (à): pp:à inf:à state
  attribuer: np np_dat
  chérir: np state
  confondre: np np_pp:avec
  contraster: intr pp:avec
  convoiter: np
  déduire: np que np_pp:de
  délibérer: intr
  déterminer: np que wh
  (se) dire: que reflexive invariable
  embrouiller: np
  estimer: np que np_adj inf
  faire (des recherches): intr pp:sur particle:des_recherches
  fantasmer: intr
  habituer: np_pp:à
  identifier: np
  (se) méfier: intr pp:de state reflexive
  méjuger: np
  obséder: np
  présumer: np que
  prioriser: np
  quantifier: np
  raisonner: intr np
  reconsidérer: intr np
  réfléchir (à deux fois): intr particle:à_deux_fois
  (se) remémorer: np no_passive reflexive
  repenser: intr np
  repenser (à): pp:à
  reposer (sur): pp:sur state
  (se) résoudre: inf:à reflexive
  revérifier: intr np que
  sous-estimer: np
  surestimer: np
  tenir (compte): pp:de particle:compte
  théoriser: intr
  (se) tromper: intr pp:de reflexive
