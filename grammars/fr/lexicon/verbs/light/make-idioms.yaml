format: 1

verbs:
  aggraver (les choses): intr particle:les_choses
  arriver (à temps): intr particle:à_temps être
  (se) coiffer: intr reflexive
  donner (envie): dat_inf:de particle:envie
  donner (faim): intr dat particle:faim
  donner (le vertige): intr dat particle:le_vertige
  donner (soif): intr dat particle:soif
  donner (sommeil): intr dat particle:sommeil
  (s')enfuir (avec): pp:avec reflexive
  entrer (dans l'histoire): intr particle:dans_l'histoire être
  faire (avec quelque chose): {is: np_pp:avec, cost: 3}
  (se) faire (beaucoup d'amis): intr particle:beaucoup_d'amis reflexive invariable
  faire (bon usage): pp:de particle:bon_usage
  faire (bonne impression): intr dat particle:bonne_impression
  faire (comme chez toi): intr particle:comme_chez_toi
  faire (comme chez vous): intr particle:comme_chez_vous
  (se) faire (comprendre): intr particle:comprendre reflexive invariable
  faire (connaître): np np_dat particle:connaître
  faire (d'effort): intr inf:pour particle:d'effort
  faire (d'histoires): intr particle:d'histoires
  faire (de bruit): intr particle:de_bruit
  faire (de différence): intr particle:de_différence
  (se) faire (de nouveaux amis): intr particle:de_nouveaux_amis reflexive invariable
  (se) faire (de nouvelles amies): intr particle:de_nouvelles_amies reflexive invariable
  faire (de progrès): intr particle:de_progrès
  faire (de scène): intr particle:de_scène
  faire (de vagues): intr particle:de_vagues
  (se) faire (des ennemis): intr particle:des_ennemis reflexive invariable
  faire (des vagues): intr particle:des_vagues
  (se) faire (entendre): intr particle:entendre reflexive invariable
  faire (fortune): intr particle:fortune
  faire (la différence): intr particle:la_différence
  faire (la une): intr particle:la_une
  faire (mauvaise impression): intr dat particle:mauvaise_impression
  faire (meilleur usage): pp:de particle:meilleur_usage
  faire (son apparition): intr particle:son_apparition
  faire (un aveu): intr particle:un_aveu
  faire (un retour): intr particle:un_retour
  faire (une apparition): intr particle:une_apparition
  faire (une scène): intr particle:une_scène
  faire (vite): intr particle:vite
  (se) frayer (un chemin): intr invariable particle:un_chemin reflexive
  mettre (en retard): np split particle:en_retard
  mettre (mal à l'aise): np split particle:mal_à_l'aise
  mettre (à l'aise): np split particle:à_l'aise
  porter (un toast): intr particle:un_toast
  (se) racheter: intr pp:auprès_de reflexive
  rattraper (le temps perdu): intr particle:le_temps_perdu
  rendre (public): np particle:public
  (se) rendre (utile): intr particle:utile reflexive invariable
  (se) ridiculiser: intr reflexive
  tirer (le meilleur parti): pp:de particle:le_meilleur_parti
