# French verbs: coming and going.
format: 1

verbs:
  aller: intr purpose être
  aller (au lit): intr être particle:au_lit
  aller (avec): {is: pp:avec être state, cost: 1}
  aller (pour faire): {is: inf être, cost: 2}
  apprendre (à connaître): np particle:à_connaître
  arriver: intr être
  arriver (lieu): pp:à être
  (s')attirer (des ennuis): intr particle:des_ennuis reflexive
  avancer: intr np
  (s')avancer: intr reflexive
  (se) coucher: intr reflexive
  (se) déplacer: intr reflexive
  descendre: intr np purpose être
  descendre (de): pp:de être
  (se) détacher: intr reflexive
  (s')entendre: intr pp:avec reflexive
  entrer: intr pp:dans être
  entrer (en contact): intr pp:avec être particle:en_contact
  faire (connaissance): pp:avec particle:connaissance
  (se) faire (couper les cheveux): intr particle:couper_les_cheveux reflexive
  faire (des courses): intr particle:des_courses
  faire (le tour): pp:de particle:le_tour
  faire (les courses): intr particle:les_courses
  faire (les magasins): intr particle:les_magasins
  faire (un tour): intr particle:un_tour
  faire (une promenade): intr particle:une_promenade
  (se) lever: intr reflexive
  (se) manifester: intr reflexive
  (se) mettre (au régime): intr particle:au_régime reflexive
  (se) mettre (au travail): intr particle:au_travail reflexive
  (se) mettre (en grève): intr particle:en_grève reflexive
  mettre (la main): pp:sur particle:la_main
  monter: intr np purpose être
  monter (dans): pp:dans être
  (se) montrer: intr reflexive
  partir: intr purpose être
  partir (en vacances): intr être particle:en_vacances
  partir (en voyage): intr être particle:en_voyage
  (se) passer (de): pp:de reflexive
  passer (en revue): np particle:en_revue
  (se) pointer: intr reflexive
  prendre (contact): intr pp:avec particle:contact
  quitter: np
  (se) rapprocher: intr pp:de reflexive
  rentrer: intr purpose être
  rentrer (à la maison): intr être particle:à_la_maison
  repartir: intr être
  retourner: intr np purpose être
  revenir: intr purpose être
  revoir: np
  sortir: intr np purpose être
  sortir (de): pp:de être
  sortir (du lit): intr être particle:du_lit
  venir: intr purpose être
  venir (faire): {is: inf être, cost: 1}
  venir (origine): pp:de être state
