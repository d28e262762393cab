# Figurative phrases with "faire", into English.
format: 1

verbs:
  faire (au mieux): intr particle:au_mieux
  faire (bizarre): intr particle:bizarre
  faire (carrière): intr particle:carrière
  faire (cette tête): intr particle:cette_tête
  faire (de la fièvre): intr particle:de_la_fièvre
  faire (de la guitare): intr particle:de_la_guitare
  faire (de la politique): intr particle:de_la_politique
  faire (des manières): intr particle:des_manières
  faire (du droit): intr particle:du_droit
  faire (du piano): intr particle:du_piano
  faire (du violon): intr particle:du_violon
  faire (feu): intr particle:feu
  faire (gaffe): intr pp:à particle:gaffe
  faire (jeune): intr particle:jeune
  faire (l'andouille): intr particle:l'andouille
  faire (l'enfant): intr particle:l'enfant
  faire (l'innocent): intr particle:l'innocent
  faire (l'innocente): intr particle:l'innocente
  faire (la difficile): intr particle:la_difficile
  faire (le bébé): intr particle:le_bébé
  faire (le clown): intr particle:le_clown
  faire (le con): intr particle:le_con
  faire (le difficile): intr particle:le_difficile
  faire (le nécessaire): intr particle:le_nécessaire
  faire (le pitre): intr particle:le_pitre
  faire (match nul): intr particle:match_nul
  faire (mon possible): intr inf:pour particle:mon_possible
  faire (notre possible): intr inf:pour particle:notre_possible
  faire (objection): intr pp:à particle:objection
  faire (tout leur possible): intr inf:pour particle:tout_leur_possible
  faire (tout mon possible): intr inf:pour particle:tout_mon_possible
  faire (tout notre possible): intr inf:pour particle:tout_notre_possible
  faire (tout son possible): intr inf:pour particle:tout_son_possible
  faire (tout ton possible): intr inf:pour particle:tout_ton_possible
  faire (tout votre possible): intr inf:pour particle:tout_votre_possible
  faire (une pause café): intr particle:une_pause_café
  faire (vieux): intr particle:vieux
