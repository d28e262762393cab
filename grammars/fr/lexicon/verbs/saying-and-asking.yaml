# French verbs: saying and asking.
format: 1

verbs:
  (s')affirmer: intr reflexive
  aller (ouvrir): intr être particle:ouvrir
  appeler (à l'aide): intr particle:à_l'aide
  appeler (au secours): intr particle:au_secours
  (s')arrêter (là): intr particle:là reflexive
  avoir (de nouvelles): pp:de particle:de_nouvelles
  causer (à): dat
  chanter (en chœur): intr particle:en_chœur
  chanter (faux): intr particle:faux
  chanter (juste): intr particle:juste
  conseiller (sur): np_pp:sur
  crier (à): dat
  décliner (inf de): {is: inf:de, concept: décliner.v}
  déconseiller: np inf:de np_dat dat_inf:de
  demander (après): pp:après
  demander (en mariage): np split particle:en_mariage
  demander (un service): intr dat particle:un_service
  dire (bonne nuit): intr dat particle:bonne_nuit
  dire (des bêtises): intr particle:des_bêtises
  dire (du bien): pp:de particle:du_bien
  dire (du mal): pp:de particle:du_mal
  dire (la vérité): intr dat particle:la_vérité
  dire (le bénédicité): intr particle:le_bénédicité
  dire (s'il vous plaît): intr particle:s'il_vous_plaît
  (s')écrire: intr reflexive
  (se) faire (des illusions): intr reflexive invariable particle:des_illusions
  faire (la lecture): dat particle:la_lecture
  (se) faire (porter malade): intr invariable particle:porter_malade reflexive
  imputer: np_dat
  insister (pour): {is: want particle:pour, concept: insister.v}
  lire (entre les lignes): intr particle:entre_les_lignes
  lire (l'heure): intr particle:l'heure
  mâcher (ses mots): intr particle:ses_mots
  parler (affaires): intr particle:affaires
  parler (au nom): pp:de particle:au_nom
  parler (boulot): intr particle:boulot
  parler (de haut): dat particle:de_haut
  parler (franchement): intr particle:franchement
  parler (politique): intr particle:politique
  (se) plaindre (à): pp:à reflexive
  (se) plaindre (auprès): pp:de particle:auprès reflexive
  plaisanter (sur): pp:sur
  pleurer (sur): pp:sur
  (se) présenter (à): pp:à reflexive
  (se) prononcer: intr reflexive
  raccrocher (au nez): dat particle:au_nez
  raconter (des histoires): intr dat particle:des_histoires
  sonner (faux): intr state particle:faux
  souffler (mot): intr pp:de particle:mot
  traiter (de nom): np_name particle:de
