# French verbs: thinking and knowing.
format: 1

verbs:
  aller (voir): np être particle:voir
  apprendre (de): pp:de
  attendre (de): np_pp:de state
  avoir (de bonnes intentions): intr state particle:de_bonnes_intentions
  avoir (une haute opinion): pp:de state particle:une_haute_opinion
  compter (beaucoup): intr pp:pour state particle:beaucoup
  connaître (par cœur): np state particle:par_cœur
  croire (à): pp:à state
  être (plus avisé): intr state particle:plus_avisé
  juger (d'après): pp:d'après
  parler (sérieusement): intr particle:sérieusement
  quitter (l'hôtel): intr particle:l'hôtel
  réfléchir (encore): intr particle:encore
  réviser (pour): pp:pour
  savoir (avec certitude): intr np que wh state particle:avec_certitude
  savoir (sur): np_pp:sur state
  signifier (pour): np_pp:pour state no_passive
  vérifier (auprès): pp:de particle:auprès
