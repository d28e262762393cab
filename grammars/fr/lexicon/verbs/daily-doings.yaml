# French verbs: everyday doings.
format: 1

verbs:
  aller (trop vite): intr être particle:trop_vite
  annoncer (la nouvelle): intr dat particle:la_nouvelle
  apprendre (les ficelles): intr particle:les_ficelles
  assumer (les conséquences): intr particle:les_conséquences
  avoir (des visions): intr particle:des_visions
  avoir (un accident): intr particle:un_accident
  avoir (un appétit d'oiseau): intr state particle:un_appétit_d'oiseau
  (se) battre (avec): pp:avec reflexive
  (se) battre (contre): pp:contre reflexive
  boire (à): pp:à
  boire (comme un trou): intr particle:comme_un_trou
  boire (un coup): intr particle:un_coup
  brader: np
  changer (de cap): intr particle:de_cap
  changer (de couleur): intr particle:de_couleur
  changer (de mains): intr particle:de_mains
  changer (de place): intr pp:avec particle:de_place
  changer (de train): intr particle:de_train
  changer (de travail): intr particle:de_travail
  (se) changer (en): pp:en reflexive
  chercher (partout): intr np split particle:partout
  commencer (par): pp:par inf:par
  communiquer (avec): pp:avec
  comparaître: intr
  comparer (les prix): intr particle:les_prix
  coûter (cher): intr dat state particle:cher
  coûter (les yeux de la tête): intr state particle:les_yeux_de_la_tête
  coûter (plus cher): intr state particle:plus_cher
  coûter (trop cher): intr state particle:trop_cher
  déclarer (coupable): np np_pp:de particle:coupable
  déclarer (la guerre): intr dat particle:la_guerre
  détendre (l'atmosphère): intr particle:l'atmosphère
  donner (des ordres): dat particle:des_ordres
  (se) donner (la main): intr invariable particle:la_main reflexive
  dormir (bien): intr particle:bien
  dormir (comme une souche): intr particle:comme_une_souche
  dormir (profondément): intr particle:profondément
  durer (longtemps): intr particle:longtemps
  économiser (de l'argent): intr particle:de_l'argent
  économiser (pour): pp:pour
  ennuyer (à mourir): np particle:à_mourir
  être (à la hauteur): intr pp:de state particle:à_la_hauteur
  exhiber: np
  faire (chou blanc): intr particle:chou_blanc
  faire (des caprices): intr particle:des_caprices
  faire (des provisions): intr pp:de particle:des_provisions
  faire (escale): intr particle:escale
  faire (plus attention): intr pp:à particle:plus_attention
  faire (sa demande): intr particle:sa_demande
  faire (très attention): intr pp:à particle:très_attention
  faire (une peur bleue): dat particle:une_peur_bleue
  fermer (les yeux): intr particle:les_yeux
  fixer (une limite): intr particle:une_limite
  fumer (comme un pompier): intr particle:comme_un_pompier
  gagner (du temps): intr particle:du_temps
  gagner (du terrain): intr particle:du_terrain
  gagner (haut la main): intr particle:haut_la_main
  jouer (à la balle): intr particle:à_la_balle
  jouer (au papa et à la maman): intr particle:au_papa_et_à_la_maman
  jouer (aux cartes): intr particle:aux_cartes
  jouer (avec le feu): intr particle:avec_le_feu
  jouer (franc jeu): intr particle:franc_jeu
  jouer (la prudence): intr particle:la_prudence
  jouer (le jeu): intr particle:le_jeu
  juger (bon): inf:de particle:bon
  (se) laisser (pousser): np invariable no_passive particle:pousser reflexive
  (se) lever (tôt): intr particle:tôt reflexive
  lutter (contre): pp:contre
  manger (comme quatre): intr particle:comme_quatre
  manger (sur place): intr particle:sur_place
  (se) marier (jeune): intr particle:jeune reflexive
  mener (un combat perdu d'avance): intr particle:un_combat_perdu_d'avance
  mettre (le doigt dessus): intr particle:le_doigt_dessus
  mourir (de rire): intr être particle:de_rire
  mourir (jeune): intr être particle:jeune
  nommer (d'après): np_pp:d'après
  patienter (avec): pp:avec
  payer (cher): intr np particle:cher
  payer (la note): intr particle:la_note
  percer (à jour): np particle:à_jour
  perdre (confiance): intr pp:en particle:confiance
  perdre (contre): pp:contre
  perdre (foi): intr pp:en particle:foi
  perdre (la notion du temps): intr particle:la_notion_du_temps
  perdre (le compte): intr pp:de particle:le_compte
  perdre (le sommeil): intr pp:pour particle:le_sommeil
  perdre (les pédales): intr particle:les_pédales
  plaider (coupable): intr particle:coupable
  plaider (non coupable): intr particle:non_coupable
  plaire (de plus en plus): dat particle:de_plus_en_plus
  prêter (l'oreille): intr pp:à particle:l'oreille
  ravaler: np
  reconquérir: np
  regarder (dans): pp:dans
  regarder (dans les yeux): np split particle:dans_les_yeux
  regarder (des deux côtés): intr particle:des_deux_côtés
  regarder (devant): intr particle:devant
  regarder (par): pp:par
  (se) relâcher: intr reflexive
  renflouer: np
  repartir (de zéro): intr être particle:de_zéro
  reposer (en paix): intr particle:en_paix
  reprendre (courage): intr particle:courage
  rester (à l'écoute): intr être particle:à_l'écoute
  (se) retrouver (avec): pp:avec reflexive
  (se) ruiner: intr reflexive
  sauver (la face): intr particle:la_face
  sauver (la situation): intr particle:la_situation
  (se) solder: pp:par reflexive
  sonner (à la porte): intr particle:à_la_porte
  sortir (ensemble): intr être particle:ensemble
  suivre (le troupeau): intr particle:le_troupeau
  témoigner (contre): pp:contre
  témoigner (de): pp:de
  (se) terminer (par): pp:par reflexive
  toucher (le fond): intr particle:le_fond
  travailler (comme un forçat): intr particle:comme_un_forçat
  tricher (à): pp:à
  veiller (toute la nuit): intr particle:toute_la_nuit
  (se) vendre (comme des petits pains): intr particle:comme_des_petits_pains reflexive
  voir (l'intérêt): intr pp:de inf:de state particle:l'intérêt
  voir (rouge): intr particle:rouge
  voter (pour): pp:pour
