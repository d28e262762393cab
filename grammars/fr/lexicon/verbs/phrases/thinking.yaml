# French verbs and verb phrases: thinking.
format: 1

verbs:
  (en) apprendre (plus): pp:sur particle:plus with_en
  chercher (de l'aide): intr particle:de_l'aide
  chercher (des noises): intr dat particle:des_noises
  chercher (querelle): intr dat particle:querelle
  chercher (à tâtons): np split particle:à_tâtons
  compter (pour quelque chose): intr state particle:pour_quelque_chose
  compter (pour rien): intr state particle:pour_rien
  croire (un mot): intr pp:de state particle:un_mot
  (en) croire (leurs yeux): intr state particle:leurs_yeux with_en
  (en) croire (mes oreilles): intr state particle:mes_oreilles with_en
  (en) croire (mes yeux): intr state particle:mes_yeux with_en
  (en) croire (nos yeux): intr state particle:nos_yeux with_en
  (en) croire (ses oreilles): intr state particle:ses_oreilles with_en
  (en) croire (ses yeux): intr state particle:ses_yeux with_en
  (en) croire (tes yeux): intr state particle:tes_yeux with_en
  (en) croire (vos yeux): intr state particle:vos_yeux with_en
  décider (par moi-même): intr particle:par_moi-même
  décider (par vous-même): intr particle:par_vous-même
  détester (cet endroit): intr state particle:cet_endroit
  distinguer (le bien du mal): intr particle:le_bien_du_mal
  échapper (à tout contrôle): intr particle:à_tout_contrôle
  entendre (par): np_pp:par state
  ignorer (totalement): intr wh que state particle:totalement
  louper (le coche): intr particle:le_coche
  manquer (le coche): intr particle:le_coche
  manquer (à quelque chose): {is: pp:à, cost: 1.5}
  (se) plaire (beaucoup ici): intr state invariable particle:beaucoup_ici reflexive
  (se) plaire (ici): intr state invariable particle:ici reflexive
  (se) plaire (là-bas): intr state invariable particle:là-bas reflexive
  rater (le coche): intr particle:le_coche
  reconsidérer (la question): intr particle:la_question
  réfléchir (beaucoup): pp:à particle:beaucoup
  regarder (ailleurs): intr particle:ailleurs
  regarder (en face): np split particle:en_face
  regarder (encore): intr np split particle:encore
  réjouir: np
  (en) savoir (plus): pp:sur state particle:plus with_en
  savoir (y faire): intr state particle:y_faire
  (se) sentir (exclue): intr state particle:exclue reflexive
  (se) sentir (exclus): intr state particle:exclus reflexive
  (se) sentir (renaître): intr state particle:renaître reflexive
  (se) sentir (à la hauteur): intr state particle:à_la_hauteur reflexive
  sentir (si bon): intr state particle:si_bon
  soucier: np
  (se) sous-estimer: intr reflexive
  surprendre (à): np_inf:à
  surveiller (vos arrières): intr particle:vos_arrières
  voir (beaucoup): np split particle:beaucoup
  voir (le bon côté): intr pp:de particle:le_bon_côté
  voir (par lui-même): intr particle:par_lui-même
  voir (par moi-même): intr particle:par_moi-même
  voir (par vous-même): intr particle:par_vous-même
  vouloir (de mal): dat state particle:de_mal
  vouloir (du mal): dat state particle:du_mal
