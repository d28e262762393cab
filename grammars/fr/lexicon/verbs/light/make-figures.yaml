# Figurative phrases with "make" and "do", into French.
format: 1

verbs:
  (en) faire (toute une montagne): intr particle:toute_une_montagne with_en
  (s'en) sortir (vivant): intr particle:vivant reflexive with_en
  (se) faire (un nom): intr particle:un_nom reflexive invariable
  (se) mettre (à dos): np no_passive invariable particle:à_dos reflexive
  avancer (vite): {is: intr particle:vite, cost: 1}
  entrer (dans l'équipe): {is: intr être particle:dans_l'équipe, cost: 1}
  purger (la peine): intr particle:la_peine
