# Figurative phrases with "take" and "have", into French.
format: 1

verbs:
  avoir (beaucoup de points communs): intr pp:avec particle:beaucoup_de_points_communs state
  avoir (bien envie): {is: inf:de particle:bien_envie state, cost: 1}
  avoir (du feu): intr particle:du_feu state
  avoir (la vie facile): intr particle:la_vie_facile state
  avoir (mauvais caractère): intr particle:mauvais_caractère state
  avoir (un cœur d'or): {is: intr particle:un_cœur_d'or state, cost: 1}
  avoir (un torticolis): intr particle:un_torticolis state
  comprendre (l'allusion): intr particle:l'allusion
  emmener (déjeuner): np split particle:déjeuner
  emmener (dîner): np split particle:dîner
  mériter (ça): {is: intr particle:ça, cost: 1}
  partir (en courant): {is: intr être particle:en_courant, cost: 1}
  prendre (un numéro): {is: intr particle:un_numéro, cost: 1}
  prendre (ça trop à cœur): intr particle:ça_trop_à_cœur
  savoir (de source sûre): que state particle:de_source_sûre
  savoir (y faire): pp:avec state particle:y_faire

adjectives:
  déconcerté: plain
