# French verbs: liking and caring.
format: 1

verbs:
  aimer (beaucoup): inf want state particle:beaucoup
  aimer (bien): np inf want state particle:bien
  (s')attacher (à): pp:à reflexive
  craindre (pour): pp:pour state
  (s')éclater: intr reflexive
  (s')embêter: intr inf:à reflexive
  (se) ficher (de savoir): {is: wh state reflexive particle:de_savoir, concept: se_ficher.v}
  (se) figurer: que wh np invariable reflexive
  (s')inquiéter (pour): pp:pour reflexive
  (s')intéresser (à): pp:à state reflexive
  mourir (d'envie): inf:de être particle:d'envie
  passer (à côté de l'essentiel): intr être particle:à_côté_de_l'essentiel
  (se) réjouir (de): pp:de inf:de que_subj state reflexive
  souhaiter (bonne chance): dat particle:bonne_chance
  souhaiter (la bienvenue): dat particle:la_bienvenue
  vouloir (récupérer): np state no_passive particle:récupérer
