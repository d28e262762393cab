# French verbs: everyday doings.
format: 1

verbs:
  avoir (des visions): intr particle:des_visions
  avoir (un accident): intr particle:un_accident
  (se) battre (avec): pp:avec reflexive
  (se) battre (contre): pp:contre reflexive
  boire (un coup): intr particle:un_coup
  brader: np
  changer (de place): intr pp:avec particle:de_place
  changer (de train): intr particle:de_train
  changer (de travail): intr particle:de_travail
  commencer (par): pp:par inf:par
  communiquer (avec): pp:avec
  comparaître: intr
  comparer (les prix): intr particle:les_prix
  détendre (l'atmosphère): intr particle:l'atmosphère
  donner (des ordres): dat particle:des_ordres
  dormir (bien): intr particle:bien
  dormir (comme une souche): intr particle:comme_une_souche
  dormir (profondément): intr particle:profondément
  économiser (pour): pp:pour
  ennuyer (à mourir): np particle:à_mourir
  être (à la hauteur): intr pp:de state particle:à_la_hauteur
  exhiber: np
  faire (des caprices): intr particle:des_caprices
  faire (des provisions): intr pp:de particle:des_provisions
  faire (escale): intr particle:escale
  faire (une peur bleue): dat particle:une_peur_bleue
  jouer (à la balle): intr particle:à_la_balle
  jouer (au papa et à la maman): intr particle:au_papa_et_à_la_maman
  jouer (aux cartes): intr particle:aux_cartes
  jouer (avec le feu): intr particle:avec_le_feu
  jouer (franc jeu): intr particle:franc_jeu
  jouer (la prudence): intr particle:la_prudence
  jouer (le jeu): intr particle:le_jeu
  (se) laisser (pousser): np invariable no_passive particle:pousser reflexive
  lutter (contre): pp:contre
  manger (sur place): intr particle:sur_place
  mourir (de rire): intr être particle:de_rire
  nommer (d'après): np_pp:d'après
  percer (à jour): np particle:à_jour
  perdre (confiance): intr pp:en particle:confiance
  perdre (contre): pp:contre
  perdre (foi): intr pp:en particle:foi
  perdre (les pédales): intr particle:les_pédales
  plaider (coupable): intr particle:coupable
  plaider (non coupable): intr particle:non_coupable
  ravaler: np
  reconquérir: np
  regarder (dans): pp:dans
  regarder (devant): intr particle:devant
  regarder (par): pp:par
  (se) relâcher: intr reflexive
  renflouer: np
  repartir (de zéro): intr être particle:de_zéro
  reposer (en paix): intr particle:en_paix
  reprendre (courage): intr particle:courage
  rester (à l'écoute): intr être particle:à_l'écoute
  (se) solder: pp:par reflexive
  sonner (à la porte): intr particle:à_la_porte
  sortir (ensemble): intr être particle:ensemble
  témoigner (contre): pp:contre
  (se) terminer (par): pp:par reflexive
  tricher (à): pp:à
  veiller (toute la nuit): intr particle:toute_la_nuit
  voter (pour): pp:pour
