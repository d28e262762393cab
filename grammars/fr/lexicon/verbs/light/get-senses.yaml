format: 1

verbs:
  avoir (gain de cause): intr particle:gain_de_cause
  commencer (à faire nuit): weather particle:à_faire_nuit
  (se) faire (coiffer): intr particle:coiffer reflexive invariable
  taper (sur les nerfs): dat particle:sur_les_nerfs
