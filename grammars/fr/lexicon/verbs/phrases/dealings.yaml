# French verbs and verb phrases: dealings.
format: 1

verbs:
  acheter (à manger): intr dat particle:à_manger
  (s')activer: intr reflexive
  (s')amender: intr reflexive
  apporter (son appui): intr dat particle:son_appui
  apporter (son soutien): intr dat particle:son_soutien
  apporter (à boire): intr dat particle:à_boire
  apporter (à déjeuner): intr particle:à_déjeuner
  apporter (à manger): intr dat particle:à_manger
  (se) couvrir: intr reflexive
  demander (conseil): intr dat particle:conseil
  demander (le divorce): intr particle:le_divorce
  (se) dérober: intr pp:à reflexive
  donner (accès): pp:à dat dat_pp:à particle:accès
  donner (le sein): intr dat particle:le_sein
  donner (un coup de coude): dat particle:un_coup_de_coude
  donner (une tape): dat particle:une_tape
  (s')éclairer: intr reflexive
  envoyer (chercher): np particle:chercher
  (se) leurrer: intr reflexive
  (s'en) mêler: intr reflexive with_en
  ouvrir (en grand): np intr particle:en_grand
  ouvrir (grand): np intr particle:grand
  perdre (l'habitude): intr inf:de particle:l'habitude
  perdre (la parole): intr particle:la_parole
  perdre (mon sang-froid): intr particle:mon_sang-froid
  perdre (son sang-froid): intr particle:son_sang-froid
  perdre (votre sang-froid): intr particle:votre_sang-froid
  prêter (main-forte): intr dat particle:main-forte
  promouvoir (nom): np_name
  rendre (les coups): intr particle:les_coups
  taper (dessus): dat particle:dessus
