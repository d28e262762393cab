# Set phrases with "faire", into English.
format: 1

verbs:
  (se) faire (un point d'honneur): inf:de particle:un_point_d'honneur reflexive invariable
  faire (beaucoup de bien): intr dat particle:beaucoup_de_bien
  faire (d'exercice): intr particle:d'exercice
  faire (de bicyclette): intr particle:de_bicyclette
  faire (de l'urticaire): intr particle:de_l'urticaire
  faire (de la bicyclette): intr particle:de_la_bicyclette
  faire (de vélo): intr particle:de_vélo
  faire (des allergies): intr particle:des_allergies
  faire (des miracles): intr particle:des_miracles
  faire (des ravages): intr particle:des_ravages
  faire (du patin à roulettes): intr particle:du_patin_à_roulettes
  faire (du roller): intr particle:du_roller
  faire (l'objet d'une enquête): intr particle:l'objet_d'une_enquête
  faire (l'objet de soupçons): intr particle:l'objet_de_soupçons
  faire (la bringue): intr particle:la_bringue
  faire (la différence entre): pp:entre particle:la_différence
  faire (la distinction entre): pp:entre particle:la_distinction
  faire (la diète): intr particle:la_diète
  faire (la java): intr particle:la_java
  faire (la loi): intr particle:la_loi
  faire (la noce): intr particle:la_noce
  faire (la nouba): intr particle:la_nouba
  faire (le compte): intr particle:le_compte
  faire (le marché): intr particle:le_marché
  faire (le pied de grue): intr particle:le_pied_de_grue
  faire (le poids): intr pp:face_à pp:contre particle:le_poids
  faire (le poirier): intr particle:le_poirier
  faire (le reste du chemin): intr particle:le_reste_du_chemin
  faire (mon marché): intr particle:mon_marché
  faire (partie des meubles): intr particle:partie_des_meubles
  faire (régime): intr particle:régime
  faire (signe de la tête): intr dat particle:signe_de_la_tête
  faire (son marché): intr particle:son_marché
  faire (tout ce chemin): intr particle:tout_ce_chemin
  faire (tout le chemin): intr particle:tout_le_chemin
  faire (un faux numéro): intr particle:un_faux_numéro
  faire (un froid de canard): weather particle:un_froid_de_canard
  faire (un froid de loup): weather particle:un_froid_de_loup
  faire (un froid glacial): weather particle:un_froid_glacial
  faire (un mauvais numéro): intr particle:un_mauvais_numéro
  faire (un petit somme): intr particle:un_petit_somme
  faire (un point d'honneur): inf:à inf:de particle:un_point_d'honneur
  faire (un roupillon): intr particle:un_roupillon
  faire (un signe de la tête): intr dat particle:un_signe_de_la_tête
  faire (un signe de tête): intr dat particle:un_signe_de_tête
  faire (un vote): intr particle:un_vote
  faire (une affaire): intr particle:une_affaire
  faire (une blague à): dat particle:une_blague
  faire (une bonne affaire): intr particle:une_bonne_affaire
  faire (une farce): dat particle:une_farce
  faire (une gueule d'enterrement): intr particle:une_gueule_d'enterrement
  faire (une tête d'enterrement): intr particle:une_tête_d'enterrement
  mettre (un point d'honneur): inf:à particle:un_point_d'honneur
  piquer (un roupillon): intr particle:un_roupillon
  piquer (un somme): intr particle:un_somme
  être (à la diète): intr particle:à_la_diète state
