# French verbs: reasoning.
format: 1

verbs:
  analyser: np
  aspirer (à): pp:à inf:à state
  chérir: np state
  contraster: intr pp:avec
  convoiter: np
  délibérer: intr
  déterminer: np que wh
  (se) dire: que reflexive
  embrouiller: np
  faire (des recherches): intr pp:sur particle:des_recherches
  fantasmer: intr
  habituer: np_pp:à
  identifier: np
  (s')identifier: pp:à reflexive
  (se) méfier: intr pp:de state reflexive
  méjuger: np
  obséder: np
  prioriser: np
  quantifier: np
  raisonner: intr np
  reconsidérer: intr np
  réfléchir (à deux fois): intr particle:à_deux_fois
  (se) remémorer: np no_passive reflexive
  repenser: intr np
  (se) résoudre: inf:à reflexive
  revérifier: intr np
  sous-estimer: np
  surestimer: np
  théoriser: intr
  (se) tromper: intr reflexive
  troubler: np
