format: 1

verbs:
  (s'y) prendre: intr reflexive with_y
  (s'en) prendre: pp:à reflexive with_en
  prendre (au dépourvu): np split particle:au_dépourvu
  prendre (au piège): np split particle:au_piège
  (se) prendre (au sérieux): intr particle:au_sérieux reflexive
  prendre (connaissance): pp:de particle:connaissance
  prendre (conseil): intr pp:auprès_de particle:conseil
  prendre (dans mes bras): np split particle:dans_mes_bras
  prendre (dans ses bras): np split particle:dans_ses_bras
  prendre (de court): np split particle:de_court
  prendre (de l'avance): intr particle:de_l'avance
  prendre (de l'âge): intr particle:de_l'âge
  prendre (de la place): intr particle:de_la_place
  prendre (de la vitesse): intr particle:de_la_vitesse
  prendre (des nouvelles): pp:de particle:des_nouvelles
  prendre (des vacances): intr particle:des_vacances
  prendre (du recul): intr particle:du_recul
  prendre (en flagrant délit): np split particle:en_flagrant_délit
  prendre (froid): intr particle:froid
  prendre (goût): pp:à particle:goût
  prendre (l'eau): intr particle:l'eau
  prendre (la défense): pp:de particle:la_défense
  prendre (la main dans le sac): np split particle:la_main_dans_le_sac
  prendre (la relève): intr particle:la_relève
  prendre (la route): intr particle:la_route
  prendre (le dessus): intr particle:le_dessus
  prendre (le pouvoir): intr particle:le_pouvoir
  prendre (le volant): intr particle:le_volant
  prendre (sur le fait): np split particle:sur_le_fait
  prendre (vie): intr particle:vie
