# French verbs and verb phrases: thinking.
format: 1

verbs:
  chercher (de l'aide): intr particle:de_l'aide
  chercher (des noises): intr dat particle:des_noises
  chercher (querelle): intr dat particle:querelle
  chercher (à tâtons): np particle:à_tâtons
  compter (pour quelque chose): intr state particle:pour_quelque_chose
  compter (pour rien): intr state particle:pour_rien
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
  ignorer (totalement): intr wh que state particle:totalement
  manquer (à quelque chose): {is: pp:à, cost: 1.5}
  (se) plaire (beaucoup ici): intr state invariable particle:beaucoup_ici reflexive
  (se) plaire (ici): intr state invariable particle:ici reflexive
  (se) plaire (là-bas): intr state invariable particle:là-bas reflexive
  rater (grand-chose): intr particle:grand-chose
  regarder (ailleurs): intr particle:ailleurs
  regarder (en face): np particle:en_face
  savoir (y faire): intr state particle:y_faire
  (se) sentir (renaître): intr state particle:renaître reflexive
  (se) sentir (à la hauteur): intr state particle:à_la_hauteur reflexive
  sentir (si bon): intr state particle:si_bon
  soucier: np
  (se) sous-estimer: intr reflexive
  surprendre (à): np_inf:à
  vouloir (de mal): dat state particle:de_mal
  vouloir (du mal): dat state particle:du_mal
