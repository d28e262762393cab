# Set phrases with "avoir" and "prendre", into English.
format: 1

verbs:
  avoir (dans l'idée): que particle:dans_l'idée state
  avoir (de fortes chances): inf:de particle:de_fortes_chances state
  avoir (de honte): inf:à particle:de_honte state
  avoir (de rapport): pp:avec particle:de_rapport state
  avoir (des chances): inf:de particle:des_chances state
  avoir (du mal avec): pp:avec particle:du_mal state
  avoir (en horreur): np split particle:en_horreur state
  avoir (l'amabilité): inf:de particle:l'amabilité state
  avoir (l'audace): inf:de particle:l'audace state
  avoir (l'espoir): que particle:l'espoir state
  avoir (l'esprit large): intr particle:l'esprit_large state
  avoir (l'esprit ouvert): intr particle:l'esprit_ouvert state
  avoir (l'esprit étroit): intr particle:l'esprit_étroit state
  avoir (l'obligeance): inf:de particle:l'obligeance state
  avoir (l'âge): inf:de particle:l'âge state
  avoir (l'étoffe): pp:de particle:l'étoffe state
  avoir (la bonté): inf:de particle:la_bonté state
  avoir (la dalle): intr particle:la_dalle state
  avoir (la peau dure): intr particle:la_peau_dure state
  avoir (la tête sur les épaules): intr particle:la_tête_sur_les_épaules state
  avoir (la vie dure): intr particle:la_vie_dure state
  avoir (le beurre et l'argent du beurre): intr particle:le_beurre_et_l'argent_du_beurre state
  avoir (le coup de foudre): intr pp:pour particle:le_coup_de_foudre state
  avoir (le front): inf:de particle:le_front state
  avoir (le moindre sens): intr particle:le_moindre_sens state
  avoir (le sentiment de): inf:de particle:le_sentiment state
  avoir (le sommeil lourd): intr particle:le_sommeil_lourd state
  avoir (le sommeil léger): intr particle:le_sommeil_léger state
  avoir (le sommeil profond): intr particle:le_sommeil_profond state
  avoir (le toucher): pp:de particle:le_toucher state
  avoir (le toupet): inf:de particle:le_toupet state
  avoir (les crocs): intr particle:les_crocs state
  avoir (les idées claires): intr particle:les_idées_claires state
  avoir (leur mot à dire): intr particle:leur_mot_à_dire state
  avoir (mon mot à dire): intr particle:mon_mot_à_dire state
  avoir (notre mot à dire): intr particle:notre_mot_à_dire state
  avoir (son mot à dire): intr particle:son_mot_à_dire state
  avoir (ton mot à dire): intr particle:ton_mot_à_dire state
  avoir (trop confiance en lui): intr particle:trop_confiance_en_lui state
  avoir (trop confiance en toi): intr particle:trop_confiance_en_toi state
  avoir (trop confiance en vous): intr particle:trop_confiance_en_vous state
  avoir (un coup de foudre): intr pp:pour particle:un_coup_de_foudre state
  avoir (un grain): intr particle:un_grain state
  avoir (un rapport): pp:avec particle:un_rapport state
  avoir (une case en moins): intr particle:une_case_en_moins state
  avoir (une dette): pp:envers particle:une_dette state
  avoir (une faim de loup): intr particle:une_faim_de_loup state
  avoir (une longueur d'avance): intr pp:sur particle:une_longueur_d'avance state
  avoir (votre mot à dire): intr particle:votre_mot_à_dire state
  prendre (beaucoup de place): intr particle:beaucoup_de_place
  prendre (beaucoup de plaisir): inf:à pp:à particle:beaucoup_de_plaisir
  prendre (de la force): intr particle:de_la_force
  prendre (de la vigueur): intr particle:de_la_vigueur
  prendre (des forces): intr particle:des_forces
  prendre (du plaisir): inf:à pp:à particle:du_plaisir
  prendre (grand plaisir): inf:à pp:à particle:grand_plaisir
  prendre (l'air frais): intr particle:l'air_frais
  prendre (la mesure): pp:de particle:la_mesure
  prendre (la suite): intr pp:de particle:la_suite
  prendre (ses fonctions): intr particle:ses_fonctions
  prendre (trop de place): intr particle:trop_de_place
  prendre (un peu l'air frais): intr particle:un_peu_l'air_frais
  prendre (un peu l'air): intr particle:un_peu_l'air
