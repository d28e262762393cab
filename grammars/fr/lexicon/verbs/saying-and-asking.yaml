# French verbs: saying and asking.
format: 1

verbs:
  aller (ouvrir): intr être particle:ouvrir
  appeler (à l'aide): intr particle:à_l'aide
  appeler (au secours): intr particle:au_secours
  (s')arrêter (là): intr particle:là reflexive
  causer (à): dat
  conseiller (sur): np_pp:sur
  crier (à): dat
  décliner (inf de): {is: inf:de, concept: décliner.v}
  déconseiller: np inf:de np_dat dat_inf:de
  demander (après): pp:après
  demander (un service): intr dat particle:un_service
  dire (bonne nuit): intr dat particle:bonne_nuit
  dire (des bêtises): intr particle:des_bêtises
  dire (du bien): pp:de particle:du_bien
  dire (du mal): pp:de particle:du_mal
  dire (le bénédicité): intr particle:le_bénédicité
  dire (s'il vous plaît): intr particle:s'il_vous_plaît
  (s')écrire: intr reflexive
  (se) faire (des illusions): intr reflexive invariable particle:des_illusions
  faire (la lecture): dat particle:la_lecture
  (se) faire (porter malade): intr invariable particle:porter_malade reflexive
  imputer: np_dat
  lire (l'heure): intr particle:l'heure
  parler (affaires): intr particle:affaires
  parler (au nom): pp:de particle:au_nom
  parler (franchement): intr particle:franchement
  parler (politique): intr particle:politique
  (se) plaindre (à): pp:à reflexive
  (se) plaindre (auprès): pp:de particle:auprès reflexive
  pleurer (sur): pp:sur
  (se) prononcer: intr reflexive
  raconter (des histoires): intr dat particle:des_histoires
  traiter (de nom): np_name particle:de
