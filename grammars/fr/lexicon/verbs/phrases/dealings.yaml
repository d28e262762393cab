# French verbs and verb phrases: dealings.
format: 1

verbs:
  acheter (à manger): intr dat particle:à_manger
  (s')activer: intr reflexive
  agir (selon): pp:selon
  (s')amender: intr reflexive
  apporter (son appui): intr dat particle:son_appui
  apporter (son soutien): intr dat particle:son_soutien
  apporter (à boire): intr dat particle:à_boire
  apporter (à déjeuner): intr particle:à_déjeuner
  apporter (à manger): intr dat particle:à_manger
  charger (de): np np_pp:de
  condamner (à mort): np split particle:à_mort
  (se) consacrer: pp:à inf:à reflexive
  couvrir (mes arrières): intr particle:mes_arrières
  (se) couvrir: intr reflexive
  demander (conseil): intr dat particle:conseil
  demander (le divorce): intr particle:le_divorce
  (se) dérober: intr pp:à reflexive
  donner (accès): pp:à dat dat_pp:à particle:accès
  donner (aux œuvres): intr particle:aux_œuvres
  donner (le sein): intr dat particle:le_sein
  donner (un coup de coude): dat particle:un_coup_de_coude
  donner (une tape): dat particle:une_tape
  (se) donner (à fond): intr particle:à_fond reflexive invariable
  (s')éclairer: intr reflexive
  (s')enfermer (dehors): intr particle:dehors reflexive
  (s')enfermer (à l'extérieur): intr pp:de particle:à_l'extérieur reflexive
  envoyer (chercher): np particle:chercher
  fermer (l'œil): intr particle:l'œil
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
  remplir (les blancs): intr particle:les_blancs
  rendre (fou): np split particle:fou
  rendre (grâce): dat particle:grâce
  rendre (les coups): intr particle:les_coups
  repousser (cheveux): intr
  taper (dessus): dat particle:dessus
  taper (sur): pp:sur
