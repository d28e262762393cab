# Set phrases with "get", into French.
format: 1

verbs:
  (s')attirer (beaucoup d'ennuis): intr invariable particle:beaucoup_d'ennuis reflexive
  (se) faire (percer les oreilles): intr particle:percer_les_oreilles reflexive invariable
  (se) mettre (trop à l'aise): intr particle:trop_à_l'aise reflexive
  (se) mouiller (les pieds): intr invariable particle:les_pieds reflexive
  (se) préparer (à aller au lit): intr particle:à_aller_au_lit reflexive
  (se) remettre (avec): {is: pp:avec reflexive, cost: 0.5}
  (se) remettre (à faire): {is: inf:à reflexive, cost: 0.3}
  (se) reposer (suffisamment): {is: intr particle:suffisamment reflexive, cost: 1}
  (se) salir (les mains): intr invariable particle:les_mains reflexive
  arrêter (de m'embêter): intr particle:de_m'embêter
  avoir (autant de chance): intr particle:autant_de_chance state
  chercher (à manger): intr particle:à_manger
  gagner (beaucoup d'argent): {is: intr particle:beaucoup_d'argent, cost: 1}
  lancer (le sujet): intr particle:le_sujet
  prendre (le coup de main): intr particle:le_coup_de_main
  remonter (dans): {is: pp:dans être, cost: 0.5}
  revenir (à l'essentiel): intr être particle:à_l'essentiel
  sortir (souvent): {is: intr être particle:souvent, cost: 1}
