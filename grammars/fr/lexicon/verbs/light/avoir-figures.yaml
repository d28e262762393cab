# Figurative phrases with "avoir", "être", "prendre" and "falloir", into English.
format: 1

verbs:
  (en) avoir (pour une minute): intr particle:pour_une_minute with_en state
  (se) prendre (la tête): intr invariable particle:la_tête reflexive
  avoir (bon cœur): intr particle:bon_cœur state
  avoir (bonne conscience): intr particle:bonne_conscience state
  avoir (bonne réputation): intr particle:bonne_réputation state
  avoir (de quoi vivre): intr particle:de_quoi_vivre state
  avoir (du pain sur la planche): intr particle:du_pain_sur_la_planche state
  avoir (la flemme): intr inf:de particle:la_flemme state
  avoir (la forme): intr particle:la_forme state
  avoir (la pêche): intr particle:la_pêche state
  avoir (le bras long): intr particle:le_bras_long state
  avoir (le moral): intr particle:le_moral state
  avoir (mauvaise conscience): intr particle:mauvaise_conscience state
  avoir (mauvaise réputation): intr particle:mauvaise_réputation state
  avoir (raison de): inf:de particle:raison state
  avoir (tort de): inf:de particle:tort state
  avoir (un trou de mémoire): intr particle:un_trou_de_mémoire state
  prendre (la porte): intr particle:la_porte
  prendre (la poudre d'escampette): intr particle:la_poudre_d'escampette
  prendre (la tête de quelqu'un): dat particle:la_tête
  prendre (le soleil): intr particle:le_soleil
  prendre (leurs jambes à leur cou): intr particle:leurs_jambes_à_leur_cou
  prendre (mes distances): intr particle:mes_distances
  prendre (mes jambes à mon cou): intr particle:mes_jambes_à_mon_cou
  prendre (ses distances): intr particle:ses_distances
  prendre (ses jambes à son cou): intr particle:ses_jambes_à_son_cou
  prendre (à droite): intr particle:à_droite
  prendre (à gauche): intr particle:à_gauche
  être (dans la lune): intr particle:dans_la_lune state
  être (de mon avis): intr particle:de_mon_avis state
  être (de ton avis): intr particle:de_ton_avis state
  être (de trop): intr particle:de_trop state
  être (de votre avis): intr particle:de_votre_avis state
  être (à bout de force): intr particle:à_bout_de_force state
  être (à bout de forces): intr particle:à_bout_de_forces state
  être (à bout de nerfs): intr particle:à_bout_de_nerfs state
  être (à bout): intr particle:à_bout state
  être (à même): inf:de particle:à_même state
  être (à plaindre): intr particle:à_plaindre state
