# French verbs: work and effort.
format: 1

verbs:
  aider (à se relever): np split particle:à_se_relever
  aider (pour): pp:pour
  attendre (de voir): intr particle:de_voir
  confronter (à): np_pp:à
  faire (autrement): intr particle:autrement
  faire (commerce): pp:de particle:commerce
  faire (des efforts): intr inf:pour particle:des_efforts
  faire (plus d'efforts): intr inf:pour particle:plus_d'efforts
  manquer (de faire): inf:de
  (se) produire (sur scène): intr particle:sur_scène reflexive
  (se) qualifier (pour): pp:pour reflexive
  retaper: np
  réussir (à): pp:à
  (se) revoir: intr reflexive
  sortir (diplômé): pp:de être particle:diplômé
  subvenir (aux besoins): pp:de particle:aux_besoins
  traiter (avec): pp:avec
  traiter (de): pp:de
  travailler (à): inf:à pp:à
  travailler (dur): intr pp:sur particle:dur
  travailler (un instrument): {is: np, cost: 1}
