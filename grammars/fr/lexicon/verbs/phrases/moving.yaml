# French verbs and verb phrases: moving.
format: 1

verbs:
  aller (au combat): intr particle:au_combat être
  aller (doucement): intr particle:doucement être
  aller (forcément): raising state particle:forcément être
  aller (loin): intr particle:loin être
  aller (plus loin): intr particle:plus_loin être
  aller (plus vite): intr particle:plus_vite être
  aller (très loin): intr particle:très_loin être
  aller (vite): intr particle:vite être
  aller (à lieu): pp:à être
  (s'en) aller (en guerre): intr particle:en_guerre reflexive with_en
  (s')approcher (un peu): intr pp:de particle:un_peu reflexive
  atteindre (sa majorité): intr particle:sa_majorité
  courir (après lui): dat particle:après
  (se) défiler: intr reflexive
  (se) dépêcher (de rentrer): intr particle:de_rentrer reflexive
  descendre (en courant): intr np particle:en_courant être
  descendre (en glissant): np split particle:en_glissant être
  descendre (en vitesse): intr particle:en_vitesse être
  descendre (à ski): np split particle:à_ski être
  (se) diriger (au nord): intr particle:au_nord reflexive
  (se) diriger (au sud): intr particle:au_sud reflexive
  (se) diriger (vers l'est): intr particle:vers_l'est reflexive
  (se) diriger (vers l'ouest): intr particle:vers_l'ouest reflexive
  (se) diriger (vers le nord): intr particle:vers_le_nord reflexive
  (se) diriger (vers le sud): intr particle:vers_le_sud reflexive
  dormir (debout): intr particle:debout
  dormir (suffisamment): intr particle:suffisamment
  enfoncer (une porte ouverte): intr particle:une_porte_ouverte
  entrer (dans): {is: pp:dans être, cost: 1.5}
  entrer (en courant): intr particle:en_courant être
  franchir (la porte): intr particle:la_porte
  grimper (dans): pp:dans
  laisser (dans la boucle): np particle:dans_la_boucle
  laisser (à la traîne): np particle:à_la_traîne
  monter (en courant): intr np particle:en_courant être
  monter (en vitesse): intr particle:en_vitesse être
  monter (sur): pp:sur être
  monter (à la tête): dat particle:à_la_tête être
  naviguer (sur): pp:sur
  parcourir (à pied): np split particle:à_pied
  (se) plonger: pp:dans reflexive
  (se) précipiter (vers): pp:vers reflexive
  redescendre (sur terre): intr être particle:sur_terre
  rentrer (directement à la maison): intr particle:directement_à_la_maison être
  rentrer (en bus): intr particle:en_bus être
  rentrer (en taxi): intr particle:en_taxi être
  rentrer (en train): intr particle:en_train être
  rentrer (à pied jusqu'à la maison): intr particle:à_pied_jusqu'à_la_maison être
  retourner (vivre): intr particle:vivre être
  réussir (à quelqu'un): {is: dat state, cost: 0.6}
  revenir (au même): intr state particle:au_même être
  revenir (en arrière): intr particle:en_arrière être
  revenir (à quelqu'un): {is: dat state être, cost: 1.5}
  sauter (dans): pp:dans
  sauter (dessus): dat particle:dessus
  sauter (du lit): intr particle:du_lit
  sortir (à reculons): intr pp:de particle:à_reculons être
  tomber (dans l'escalier): intr particle:dans_l'escalier être
  tomber (dessus): dat particle:dessus être
  tomber (à court): pp:de particle:à_court être
  traverser (en roulant): np split particle:en_roulant
  traverser (en voiture): np split particle:en_voiture
  traverser (l'esprit): dat particle:l'esprit
  venir (après): np split particle:après être
  venir (au travail): intr particle:au_travail être
  venir (sans faute): intr particle:sans_faute être
  venir (à lieu): {is: pp:à être, cost: 1.5}
