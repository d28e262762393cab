format: 1

verbs:
  (en) faire (autant): intr particle:autant with_en
  faire (ce qu'il faut): intr particle:ce_qu'il_faut
  faire (de même): intr particle:de_même
  faire (des merveilles): intr particle:des_merveilles
  faire (du bon boulot): intr particle:du_bon_boulot
  faire (du bon travail): intr particle:du_bon_travail
  faire (le calcul): intr particle:le_calcul
  faire (le contraire): intr particle:le_contraire
  faire (le repassage): intr particle:le_repassage
  faire (pareil): intr particle:pareil
  faire (un excellent travail): intr particle:un_excellent_travail
  faire (une faveur): dat particle:une_faveur
  rendre (justice): dat particle:justice
  rendre (un grand service): intr dat particle:un_grand_service
  rendre (un service): dat particle:un_service
  servir (à quelque chose): intr particle:à_quelque_chose
