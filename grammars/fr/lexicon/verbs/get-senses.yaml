format: 1

verbs:
  commencer (à faire nuit): weather particle:à_faire_nuit
  (se) faire (coiffer): intr particle:coiffer reflexive invariable
