# French verbs: coming and going.
format: 1

verbs:
  accourir: intr
  advenir: intr être
  aller: intr purpose être inverts
  aller (à l'encontre): pp:de être particle:à_l'encontre
  aller (au cinéma): intr être particle:au_cinéma
  aller (au lit): intr être particle:au_lit
  aller (aux toilettes): intr être particle:aux_toilettes
  aller (avec): {is: pp:avec être state, cost: 1}
  aller (courir): intr être particle:courir
  aller (nager): intr être particle:nager
  aller (pique-niquer): intr être particle:pique-niquer
  aller (pour faire): {is: inf être, cost: 2}
  aller (trop loin): intr être particle:trop_loin
  apprendre (à connaître): np particle:à_connaître
  arriver (au pouvoir): intr être particle:au_pouvoir
  arriver (lieu): pp:à être
  atteindre (la majorité): intr particle:la_majorité
  (s')attirer (des ennuis): intr particle:des_ennuis reflexive invariable
  (s')avancer: intr reflexive
  (se) bouger: intr reflexive
  courir (le risque): inf:de particle:le_risque
  (se) défaire: intr reflexive
  descendre: intr np purpose être
  descendre (de): pp:de être
  (se) détacher: intr pp:de reflexive
  dormir: intr
  (s')entendre: intr pp:avec reflexive
  entrer: intr pp:dans être
  entrer (en contact): intr pp:avec être particle:en_contact
  entrer (en guerre): intr être particle:en_guerre
  faire (connaissance): pp:avec particle:connaissance
  (se) faire (couper les cheveux): intr particle:couper_les_cheveux reflexive invariable
  faire (des courses): intr particle:des_courses
  faire (le tour): pp:de particle:le_tour
  faire (les courses): intr particle:les_courses
  faire (les magasins): intr particle:les_magasins
  faire (un tour): intr particle:un_tour
  faire (une promenade): intr particle:une_promenade
  laisser: np let np_dat np_adj
  (se) manifester: intr reflexive
  (se) mettre (au lit): intr particle:au_lit reflexive
  (se) mettre (au régime): intr particle:au_régime reflexive
  (se) mettre (au travail): intr particle:au_travail reflexive
  (se) mettre (en grève): intr particle:en_grève reflexive
  mettre (la main): pp:sur particle:la_main
  monter: intr np purpose être
  monter (dans): pp:dans être
  (se) montrer: intr reflexive
  parcourir: np
  partir (en vacances): intr être particle:en_vacances
  partir (en voyage): intr être particle:en_voyage
  (se) passer (de): pp:de reflexive
  passer (en premier): intr être particle:en_premier
  passer (en revue): np particle:en_revue
  passer (inaperçu): intr être particle:inaperçu
  passer (la nuit): intr particle:la_nuit
  pénétrer: intr pp:dans
  (se) pointer: intr reflexive
  prendre (contact): intr pp:avec particle:contact
  provenir: intr pp:de être state
  (se) rapprocher: intr pp:de reflexive
  recontacter: np
  (se) rendre: intr pp:à reflexive
  rentrer: intr purpose être
  rentrer (à la maison): intr être particle:à_la_maison
  repartir: intr être
  rester (à l'intérieur): intr être particle:à_l'intérieur
  rester (en arrière): intr être particle:en_arrière
  rester (en dehors): intr pp:de être particle:en_dehors
  rester (en place): intr être particle:en_place
  retourner: intr np purpose pp:à être
  retourner (à): pp:à être
  revenir: intr purpose être
  revenir (sur): pp:sur être
  sortir: intr np purpose être
  sortir (de): pp:de être
  sortir (du lit): intr être particle:du_lit
  (se) tirer: pp:de reflexive
  tomber (à l'eau): intr être particle:à_l'eau
  veiller (tard): intr particle:tard
  venir: intr purpose être
  venir (faire): {is: inf être, cost: 1}
  venir (origine): pp:de être state
