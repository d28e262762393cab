# French verbs: liking and caring.
format: 1

verbs:
  aimer (beaucoup): inf want state particle:beaucoup
  aimer (bien): np inf want state particle:bien
  (s')éclater: intr reflexive
  (s')embêter: intr inf:à reflexive
  (se) figurer: que invariable reflexive
  (s')inquiéter (pour): pp:pour reflexive
  (s')intéresser (à): pp:à state reflexive
  mourir (d'envie): inf:de pp:de être particle:d'envie
  passer (à côté de l'essentiel): intr être particle:à_côté_de_l'essentiel
  (se) réjouir (de): pp:de inf:de que_subj state reflexive
