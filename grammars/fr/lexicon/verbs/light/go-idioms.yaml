format: 1

verbs:
  (y) aller: intr être with_y
  aller (au ciel): intr particle:au_ciel être
  aller (au diable): intr particle:au_diable être
  aller (au ski): intr particle:au_ski être
  aller (boire un verre): intr particle:boire_un_verre être
  aller (camper): intr particle:camper être
  aller (danser): intr particle:danser être
  aller (de l'avant): intr particle:de_l'avant être
  aller (de pair): intr pp:avec state particle:de_pair être
  aller (dormir): intr particle:dormir être
  aller (en enfer): intr particle:en_enfer être
  aller (me coucher): intr particle:me_coucher être
  aller (nous coucher): intr particle:nous_coucher être
  aller (prendre un verre): intr particle:prendre_un_verre être
  aller (pêcher): intr particle:pêcher être
  aller (se coucher): intr particle:se_coucher être
  aller (skier): intr particle:skier être
  aller (te coucher): intr particle:te_coucher être
  aller (tout droit): intr particle:tout_droit être
  aller (vous coucher): intr particle:vous_coucher être
  aller (à la chasse): intr particle:à_la_chasse être
  aller (à la pêche): intr particle:à_la_pêche être
  entrer (dans les détails): intr particle:dans_les_détails être
  mener (à bien): np particle:à_bien
  partir (en fumée): intr particle:en_fumée être
  partir (en voyage d'affaires): intr particle:en_voyage_d'affaires être
  passer (de mode): intr être particle:de_mode
  (se) recoucher: intr reflexive
  remonter (dans le temps): intr particle:dans_le_temps
  remonter (le temps): intr particle:le_temps
  souffrir (de la faim): intr particle:de_la_faim
