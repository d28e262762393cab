format: 1

verbs:
  aller (bien avec): particle:bien pp:avec state être
  aller (de soi): intr state particle:de_soi être
  aller (directement au lit): intr particle:directement_au_lit être
  aller (par ici): intr particle:par_ici être
  aller (par là): intr particle:par_là être
  aller (sans dire): intr state particle:sans_dire être
  monter (sur scène): intr être particle:sur_scène
  partir (en croisière): intr particle:en_croisière être
  partir (en tournée): intr particle:en_tournée être
  sortir (en cachette): intr particle:en_cachette être
  sortir (en douce): intr particle:en_douce être
  sortir (furtivement): intr particle:furtivement être
  sortir (quelqu'un d'ici): np split particle:d'ici
  sortir (quelqu'un de là): np split particle:de_là
  (en) venir: inf:à être with_en
  venir (par ici): intr particle:par_ici être
