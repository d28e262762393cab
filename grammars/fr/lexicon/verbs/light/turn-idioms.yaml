format: 1

verbs:
  donner (le bon exemple): intr dat particle:le_bon_exemple
  donner (le mauvais exemple): intr particle:le_mauvais_exemple
  (se) défouler: intr reflexive
  faire (couler un bain): intr particle:couler_un_bain
  faire (une fugue): intr particle:une_fugue
  fuguer: intr
  grisonner: intr
  (se) livrer (à la police): intr particle:à_la_police reflexive
  manquer (de temps): intr particle:de_temps
  mettre (sens dessus dessous): np split particle:sens_dessus_dessous
  poser (les yeux): pp:sur particle:les_yeux
  rencontrer (des difficultés): intr particle:des_difficultés
  rentrer (en courant): intr particle:en_courant être
  rester (vrai): intr particle:vrai être
  retenir (prisonnier): np split particle:prisonnier
  sortir (en courant): intr pp:de particle:en_courant être
  tourner (au coin): intr particle:au_coin
  tourner (la page): intr particle:la_page
  (s')échouer: intr reflexive
  être (de famille): intr particle:de_famille state
