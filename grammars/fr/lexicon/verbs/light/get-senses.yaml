format: 1

verbs:
  avoir (gain de cause): intr particle:gain_de_cause
  commencer (à faire nuit): weather particle:à_faire_nuit
  (se) faire (coiffer): intr particle:coiffer reflexive invariable
  rester (bloqué): intr particle:bloqué être
  rester (bloquée): intr particle:bloquée être
  rester (coincé): intr particle:coincé être
  rester (coincée): intr particle:coincée être
  rester (coincés): intr particle:coincés être
  taper (sur les nerfs): dat particle:sur_les_nerfs
