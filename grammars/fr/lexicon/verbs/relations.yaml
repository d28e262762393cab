# French verbs: relations.
format: 1

verbs:
  accueillir: np
  (s')adonner: pp:à reflexive
  associer: np np_pp:à
  briser (la glace): intr particle:la_glace
  choyer: np
  communiquer: intr np np_dat
  compatir: [intr pp:avec, {is: pp:à, generating cost: 2}]
  complimenter: np np_pp:sur
  (se) confier: pp:à reflexive
  consoler: np
  convier: np np_inf:à np_dat
  correspondre: intr pp:à state
  dédaigner: np
  demander (des nouvelles): pp:de particle:des_nouvelles
  dénigrer: np
  déshonorer: np
  divorcer: intr pp:de
  dorloter: np
  épouser: np
  faire (connaissance ensemble): intr particle:connaissance
  faire (des reproches): dat particle:des_reproches
  faire (honte): dat particle:honte
  faire (l'éloge): pp:de particle:l'éloge
  faire (la connaissance): pp:de particle:la_connaissance
  favoriser: np
  flatter: np
  gronder: intr np np_inf:pour np_pp:pour
  honorer: np
  humilier: np
  interagir: intr pp:avec
  inviter: np np_inf:à np_pp:à
  (se) lier (d'amitié): intr pp:avec particle:d'amitié reflexive
  louer (éloge): {is: np np_pp:pour, cost: 1}
  manquer (de respect): dat particle:de_respect
  (se) marier: [intr pp:avec reflexive, {is: pp:à reflexive, generating cost: 2}]
  mépriser: np state
  offenser: np
  privilégier: np
  rabaisser: np
  railler: np
  rassurer: np
  réconforter: np
  (se) remarier: intr reflexive
  rencontrer: np
  (se) rencontrer: intr reflexive
  rendre (visite): dat particle:visite
  renier: np
  réprimander: np
  (se) retrouver: intr adj reflexive
  (se) réunir: intr reflexive
  ridiculiser: np
  snober: np
  sympathiser: intr pp:avec
  taquiner: intr np
  trahir: np
  vexer: np
  visiter: intr np
  (se) voir: intr reflexive
