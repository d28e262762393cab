# French verbs: thinking and knowing.
format: 1

verbs:
  aller (voir): {is: np être particle:voir, cost: 1.5}
  apprendre (de): pp:de
  apprendre (par cœur): np split particle:par_cœur
  attendre (de): np_pp:de state
  avoir (de bonnes intentions): intr state particle:de_bonnes_intentions
  avoir (une haute opinion): pp:de state particle:une_haute_opinion
  choisir (parmi): pp:parmi
  (se) comparer: pp:à reflexive
  (y) comprendre: {is: np with_y, concept: comprendre.v, generating cost: 3}
  compter (beaucoup): intr pp:pour state particle:beaucoup
  concentrer: np np_pp:sur
  (y) connaître: {is: np with_y state, concept: connaître.v, generating cost: 3}
  connaître (par cœur): np state split particle:par_cœur
  croire (à): pp:à state
  distinguer (entre): pp:entre
  donner (une leçon): dat particle:une_leçon
  être (en désaccord sur): np state no_passive particle:en_désaccord_sur
  être (plus avisé): intr state particle:plus_avisé
  faire (penser): dat_pp:à dat_inf:à state particle:penser
  juger (d'après): pp:d'après
  (se) montrer (adj): {is: adj reflexive, concept: se_montrer.v}
  parler (sérieusement): intr particle:sérieusement
  quitter (l'hôtel): intr particle:l'hôtel
  réfléchir (encore): intr particle:encore
  (se) révéler (attribute): {is: attribute reflexive, concept: se_révéler.v}
  réviser (pour): pp:pour
  ruminer: intr np
  savoir (avec certitude): intr np que wh state particle:avec_certitude
  savoir (sur): np_pp:sur state
  signifier (pour): np_pp:pour state no_passive
  vérifier (auprès): pp:de particle:auprès
