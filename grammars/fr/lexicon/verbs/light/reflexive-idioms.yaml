format: 1

verbs:
  arriver (impersonnel): {is: it_np être, cost: 0.5}
  (s'y) connaître: intr pp:en state reflexive with_y
  (se) donner (beaucoup de mal): intr inf:pour particle:beaucoup_de_mal reflexive invariable
  (se) donner (du mal): intr inf:pour particle:du_mal reflexive invariable
  (se) donner (la mort): intr particle:la_mort reflexive invariable
  (se) faire (chier): intr particle:chier reflexive invariable
  (se) faire (d'amis): intr reflexive invariable particle:d'amis
  (se) faire (de bile): intr pp:pour particle:de_bile reflexive invariable
  (se) faire (de l'argent): intr particle:de_l'argent reflexive invariable
  (se) faire (de la bile): intr pp:pour particle:de_la_bile reflexive invariable
  (se) faire (de souci): intr pp:pour particle:de_souci reflexive invariable
  (se) faire (de soucis): intr pp:pour particle:de_soucis reflexive invariable
  (se) faire (des soucis): intr pp:pour particle:des_soucis reflexive invariable
  (se) faire (discret): intr particle:discret reflexive invariable
  (se) faire (du mal): intr particle:du_mal reflexive invariable
  (se) faire (du mauvais sang): intr pp:pour particle:du_mauvais_sang reflexive invariable
  (se) faire (passer): pp:pour particle:passer reflexive invariable
  faire (profil bas): intr particle:profil_bas
  (se) faire (un plaisir): inf:de particle:un_plaisir reflexive invariable
  (se) faire (une joie): inf:de particle:une_joie reflexive invariable
  (se) faire (vieille): intr particle:vieille reflexive invariable
  (se) faire (vieux): intr particle:vieux reflexive invariable
  (se) faire (à): {is: pp:à invariable reflexive, cost: 0.8}
  (se) laisser (faire): intr particle:faire reflexive invariable
  (se) laisser (pousser la barbe): intr particle:pousser_la_barbe reflexive invariable
  (s'y) mettre: intr reflexive with_y
  (se) mettre (dans le pétrin): intr particle:dans_le_pétrin reflexive
  (se) mettre (dans les ennuis): intr particle:dans_les_ennuis reflexive
  (se) mettre (debout): intr particle:debout reflexive
  (se) mettre (en boule): intr particle:en_boule reflexive
  (se) mettre (en chemin): intr particle:en_chemin reflexive
  (se) mettre (en marche): intr particle:en_marche reflexive
  (se) mettre (en rang): intr particle:en_rang reflexive
  (se) mettre (en rogne): intr particle:en_rogne reflexive
  (se) mettre (tout nu): intr particle:tout_nu reflexive
  (se) mettre (à genoux): intr particle:à_genoux reflexive
  (se) mettre (à jour): intr particle:à_jour reflexive
  (se) mettre (à l'abri): intr particle:à_l'abri reflexive
  (se) mettre (à poil): intr particle:à_poil reflexive
  (se) mettre (à table): intr particle:à_table reflexive
  (se) passer (impersonnel): it_np reflexive
  passer (une bonne nuit de sommeil): intr particle:une_bonne_nuit_de_sommeil
  (se) porter: intr state reflexive
  (se) porter (bien): intr particle:bien reflexive
  (se) porter (candidat): intr particle:candidat reflexive
  (se) porter (garant): pp:de particle:garant reflexive
  (se) porter (volontaire): intr particle:volontaire reflexive
  (se) porter (volontaires): intr particle:volontaires reflexive
  (se) rendre (en avion): intr particle:en_avion reflexive
  (se) rendre (en voiture): intr particle:en_voiture reflexive
  (se) rendre (à l'ennemi): {is: intr reflexive, cost: 0.2}
  (se) rendre (à l'évidence): intr particle:à_l'évidence reflexive
  (se) rendre (à pied): intr particle:à_pied reflexive
  rester (loin): intr pp:de particle:loin être
  (en) rester (là): intr particle:là être with_en
  rester (éloigné): intr pp:de particle:éloigné être
  (se) sortir: pp:de reflexive
  (s'en) tenir: pp:à reflexive with_en
  (se) tenir (bien): intr particle:bien reflexive
  (se) tenir (debout): intr particle:debout reflexive
  (se) tenir (droit): intr particle:droit reflexive
  (se) tenir (la main): intr invariable particle:la_main reflexive
  (se) tenir (loin): intr pp:de particle:loin reflexive
  (se) tenir (par la main): intr particle:par_la_main reflexive
  (se) tenir (prêt): intr particle:prêt reflexive
  (se) tenir (à distance): intr pp:de particle:à_distance reflexive
  (se) tenir (à): pp:à reflexive
  (se) tenir (éloigné): intr pp:de particle:éloigné reflexive
  (en) valoir (la peine): intr state particle:la_peine with_en
  (en) valoir (le coup): intr state particle:le_coup with_en
  (en) venir (au fait): intr particle:au_fait être with_en
  (en) venir (aux mains): intr particle:aux_mains être with_en
