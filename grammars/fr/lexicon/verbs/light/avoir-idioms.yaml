format: 1

verbs:
  avoir (affaire): pp:à particle:affaire state
  avoir (beaucoup de chance): intr inf:de particle:beaucoup_de_chance state
  avoir (beaucoup de sens): intr particle:beaucoup_de_sens state
  avoir (bonne mine): intr particle:bonne_mine state
  avoir (conscience): pp:de que particle:conscience state
  avoir (cours): intr particle:cours state
  avoir (d'ennuis): intr state particle:d'ennuis
  avoir (d'importance): intr state particle:d'importance
  avoir (de bonnes chances): inf:de particle:de_bonnes_chances state
  avoir (de chance): intr inf:de que_subj state particle:de_chance
  avoir (de grandes chances): inf:de particle:de_grandes_chances state
  avoir (de l'avance): intr particle:de_l'avance state
  avoir (de retard): intr state particle:de_retard
  avoir (de sens): intr state particle:de_sens
  avoir (des ennuis): intr particle:des_ennuis state
  avoir (des vertiges): intr particle:des_vertiges state
  avoir (droit): pp:à particle:droit state
  avoir (du retard): intr particle:du_retard state
  avoir (faux): intr particle:faux state
  avoir (l'air de faire): raising:de particle:l'air state
  avoir (la chair de poule): intr particle:la_chair_de_poule state
  avoir (la chance): inf:de particle:la_chance state
  avoir (la conscience tranquille): intr particle:la_conscience_tranquille state
  avoir (la frousse): intr particle:la_frousse state
  avoir (la main verte): intr particle:la_main_verte state
  avoir (la nausée): intr particle:la_nausée state
  avoir (la trouille): intr pp:de particle:la_trouille state
  avoir (la tête qui tourne): intr particle:la_tête_qui_tourne state
  avoir (le cafard): intr particle:le_cafard state
  avoir (le cœur brisé): intr particle:le_cœur_brisé state
  avoir (le cœur): inf:à particle:le_cœur state
  avoir (le mal de mer): intr particle:le_mal_de_mer state
  avoir (le mal du pays): intr particle:le_mal_du_pays state
  avoir (le trac): intr particle:le_trac state
  avoir (le vertige): intr particle:le_vertige state
  avoir (les chocottes): intr particle:les_chocottes state
  avoir (les foies): intr particle:les_foies state
  avoir (les jetons): intr particle:les_jetons state
  avoir (ma place ici): intr particle:ma_place_ici state
  avoir (mal au cœur): intr particle:mal_au_cœur state
  avoir (mauvaise mine): intr particle:mauvaise_mine state
  avoir (peu de chances): inf:de particle:peu_de_chances state
  avoir (pour but): inf:de particle:pour_but state
  avoir (pour habitude): inf:de particle:pour_habitude state
  avoir (pour objectif): inf:de particle:pour_objectif state
  avoir (pour principe): inf:de particle:pour_principe state
  avoir (pour règle): inf:de particle:pour_règle state
  avoir (quelque chose à voir): pp:avec particle:quelque_chose_à_voir state
  avoir (quoi que ce soit à voir): pp:avec particle:quoi_que_ce_soit_à_voir state
  (en) avoir (ras le bol): intr pp:de inf:de particle:ras_le_bol with_en state
  avoir (sa place ici): intr particle:sa_place_ici state
  avoir (son importance): intr particle:son_importance state
  avoir (ta place ici): intr particle:ta_place_ici state
  avoir (tout faux): intr particle:tout_faux state
  avoir (un sens): {is: intr particle:un_sens state, cost: 0.5}
  avoir (une attaque cardiaque): intr particle:une_attaque_cardiaque
  avoir (une attaque): intr particle:une_attaque
  avoir (votre place ici): intr particle:votre_place_ici state
  faire (un AVC): intr particle:un_AVC
