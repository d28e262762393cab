# French verbs: moving about.
format: 1

verbs:
  (s')absenter: intr pp:de reflexive
  affluer: intr
  aller (jusqu'au bout): intr être particle:jusqu'au_bout
  (s')appuyer (contre): pp:contre reflexive
  appuyer (thèse): {is: np, cost: 1}
  (s')attrouper: intr reflexive
  avoir (une chance): intr inf:de state particle:une_chance
  (se) brouiller: intr pp:avec reflexive
  (se) casser (partir): {is: intr reflexive, cost: 1}
  conduire (en état d'ivresse): intr particle:en_état_d'ivresse
  (se) croiser: intr reflexive
  (se) démener: intr reflexive
  émaner: pp:de state
  emménager (dans): pp:dans
  entrer (précipitamment): intr être particle:précipitamment
  être (à la traîne): intr state particle:à_la_traîne
  être (à venir): intr state particle:à_venir
  faire (obstacle): intr pp:à particle:obstacle
  frôler: np
  grimper (à): pp:à
  grouiller (de): pp:de
  (s')introduire (dans): pp:dans reflexive
  (se) liguer: intr pp:contre reflexive
  montrer (le chemin): intr particle:le_chemin
  (se) mouvoir: intr reflexive
  nager (jusqu'au rivage): intr particle:jusqu'au_rivage
  partir (précipitamment): intr être particle:précipitamment
  passer (à): pp:à être
  passer (en jugement): intr être particle:en_jugement
  (se) pencher (dehors): intr pp:de particle:dehors reflexive
  (se) pencher (en arrière): intr particle:en_arrière reflexive
  (se) pencher (en avant): intr particle:en_avant reflexive
  poireauter: intr
  pondre (des œufs): intr particle:des_œufs
  poser (un lapin): dat particle:un_lapin
  pourchasser: np
  (se) présenter (venir): intr reflexive
  promener (le chien): intr particle:le_chien
  pulluler: intr
  (se) quitter: intr reflexive
  quitter (intr): {is: intr, concept: quitter.v}
  (se) rabattre: pp:sur reflexive
  rentrer (dans): pp:dans être
  rentrer (en avion): intr être particle:en_avion
  rentrer (en voiture): intr être particle:en_voiture
  rentrer (vite): intr être particle:vite
  rester (assis): intr être particle:assis
  revenir (vite): intr être particle:vite
  rouler (vite): intr particle:vite
  sauter (à la corde): intr particle:à_la_corde
  sauter (de): intr pp:de
  sauter (de joie): intr particle:de_joie
  sauter (dedans): intr particle:dedans
  sauter (par-dessus): pp:par-dessus
  sauter (sur): pp:sur
  sortir (en trombe): intr pp:de être particle:en_trombe
  sortir (précipitamment): intr pp:de être particle:précipitamment
  tendre (la main): intr dat particle:la_main
  tirer (des conclusions hâtives): intr particle:des_conclusions_hâtives
  tomber (à plat): intr être particle:à_plat
  tomber (malade): intr être particle:malade
  tomber (raide mort): intr être particle:raide_mort
  trébucher (sur): pp:sur
  voyager (léger): intr particle:léger
