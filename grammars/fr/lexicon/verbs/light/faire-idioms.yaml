format: 1

verbs:
  faire (abstraction): pp:de particle:abstraction
  faire (avec): intr particle:avec
  faire (barrage): pp:à particle:barrage
  faire (beau temps): weather state particle:beau_temps
  faire (beaucoup de mal): intr dat particle:beaucoup_de_mal
  (se) faire (bronzer): intr particle:bronzer reflexive invariable
  faire (chauffer): np particle:chauffer
  faire (claquer): np particle:claquer
  faire (comme si de rien n'était): intr particle:comme_si_de_rien_n'était
  faire (d'achats): intr particle:d'achats
  faire (d'emplettes): intr particle:d'emplettes
  faire (d'une pierre deux coups): intr particle:d'une_pierre_deux_coups
  faire (de bien): intr dat affects:à particle:de_bien
  faire (de bêtises): intr particle:de_bêtises
  faire (de chichis): intr particle:de_chichis
  faire (de courses): intr particle:de_courses
  faire (de l'alpinisme): intr particle:de_l'alpinisme
  faire (de l'escalade): intr particle:de_l'escalade
  faire (de l'équitation): intr particle:de_l'équitation
  faire (de la gym): intr particle:de_la_gym
  faire (de la moto): intr particle:de_la_moto
  faire (de la muscu): intr particle:de_la_muscu
  faire (de la musculation): intr particle:de_la_musculation
  faire (de la peine): dat particle:de_la_peine
  faire (de la peinture): intr particle:de_la_peinture
  faire (de la plongée): intr particle:de_la_plongée
  faire (de mal): intr dat particle:de_mal
  faire (de reproche): dat particle:de_reproche
  faire (de reproches): dat particle:de_reproches
  faire (de shopping): intr particle:de_shopping
  faire (des achats): intr particle:des_achats
  faire (des avances): intr dat particle:des_avances
  faire (des bêtises): intr particle:des_bêtises
  faire (des chichis): intr particle:des_chichis
  faire (des emplettes): intr particle:des_emplettes
  faire (des économies): intr particle:des_économies
  faire (dodo): intr particle:dodo
  faire (doux): weather state particle:doux
  faire (du bénévolat): intr particle:du_bénévolat
  faire (du camping): intr particle:du_camping
  faire (du canoë): intr particle:du_canoë
  faire (du cerf-volant): intr particle:du_cerf-volant
  faire (du chantage): dat particle:du_chantage
  faire (du charme): intr dat particle:du_charme
  faire (du cheval): intr particle:du_cheval
  faire (du jardinage): intr particle:du_jardinage
  faire (du patin à glace): intr particle:du_patin_à_glace
  faire (du patin): intr particle:du_patin
  faire (du patinage): intr particle:du_patinage
  faire (du pouce): intr particle:du_pouce
  faire (du shopping): intr particle:du_shopping
  faire (du soleil): weather state particle:du_soleil
  faire (du vent): weather state particle:du_vent
  faire (démarrer): np particle:démarrer
  faire (erreur): intr particle:erreur
  faire (exprès): intr particle:exprès
  faire (fausse route): intr particle:fausse_route
  faire (fi): pp:de particle:fi
  faire (foirer): np particle:foirer
  faire (grève): intr particle:grève
  faire (honneur): dat particle:honneur
  faire (humide): weather state particle:humide
  faire (irruption): pp:dans intr particle:irruption
  faire (l'achat): pp:de particle:l'achat
  faire (l'acquisition): pp:de particle:l'acquisition
  faire (l'emplette): pp:de particle:l'emplette
  faire (l'intéressant): intr particle:l'intéressant
  faire (la cour): dat particle:la_cour
  faire (la courte échelle): dat particle:la_courte_échelle
  faire (la distinction): intr particle:la_distinction
  faire (la grève): intr particle:la_grève
  faire (la guerre): intr particle:la_guerre
  faire (la gueule): intr particle:la_gueule
  faire (la manche): intr particle:la_manche
  faire (la moue): intr particle:la_moue
  faire (la sourde oreille): intr particle:la_sourde_oreille
  faire (la tête): intr particle:la_tête
  faire (le guet): intr particle:le_guet
  faire (le lien): intr particle:le_lien
  faire (le malin): intr particle:le_malin
  faire (le point): intr particle:le_point
  faire (le premier pas): intr particle:le_premier_pas
  faire (le rapprochement): intr particle:le_rapprochement
  faire (le tour du monde): intr particle:le_tour_du_monde
  faire (leurs adieux): intr dat particle:leurs_adieux
  faire (ma toilette): intr particle:ma_toilette
  faire (marche arrière): intr particle:marche_arrière
  faire (mauvais temps): weather state particle:mauvais_temps
  faire (mention): pp:de particle:mention
  faire (mes adieux): intr dat particle:mes_adieux
  faire (mine): inf:de particle:mine
  faire (montre): pp:de particle:montre
  faire (naufrage): intr particle:naufrage
  faire (noir): weather state particle:noir
  faire (nos adieux): intr dat particle:nos_adieux
  faire (parvenir): np np_dat particle:parvenir
  (se) faire (pousser la barbe): intr particle:pousser_la_barbe reflexive invariable
  faire (sa toilette): intr particle:sa_toilette
  faire (scandale): intr particle:scandale
  faire (sensation): intr particle:sensation
  faire (ses adieux): intr dat particle:ses_adieux
  faire (sécher): np particle:sécher
  (en) faire (tout un plat): intr particle:tout_un_plat with_en
  (en) faire (toute une histoire): intr particle:toute_une_histoire with_en
  (en) faire (trop): intr particle:trop with_en
  faire (un malaise): intr particle:un_malaise
  faire (un peu de place): intr dat pp:pour particle:un_peu_de_place
  faire (un reproche): dat particle:un_reproche
  faire (un tour en voiture): intr particle:un_tour_en_voiture
  faire (un tour à vélo): intr particle:un_tour_à_vélo
  faire (une balade): intr particle:une_balade
  faire (une marche): intr particle:une_marche
  faire (une nuit blanche): intr particle:une_nuit_blanche
  faire (voir): np np_dat particle:voir
  faire (écho): dat particle:écho
  faire (équipe): intr pp:avec particle:équipe
