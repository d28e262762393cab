format: 1

verbs:
  continuer (comme ça): intr particle:comme_ça
  continuer (d'avancer): intr particle:d'avancer
  croiser (les doigts): intr particle:les_doigts
  (se) donner (des airs): intr particle:des_airs reflexive invariable
  (s')empêcher: inf:de pp:de reflexive
  empêcher (d'entrer): np split particle:d'entrer
  empêcher (de dormir): np split particle:de_dormir
  faire (moins de bruit): intr particle:moins_de_bruit
  faire (passer en premier): np particle:passer_en_premier
  garder (la tête froide): intr particle:la_tête_froide
  garder (le moral): intr particle:le_moral
  garder (le rythme): intr particle:le_rythme
  garder (le secret): intr particle:le_secret
  garder (pour moi): np split particle:pour_moi
  garder (pour toi): np split particle:pour_toi
  garder (pour vous): np split particle:pour_vous
  garder (un secret): intr particle:un_secret
  glisser (un mot): intr pp:pour particle:un_mot
  laisser (seul): np split particle:seul
  laisser (tranquilles): np split particle:tranquilles
  maintenir (en vie): np split particle:en_vie
  mettre (au travail): np split particle:au_travail
  mettre (en communication): np particle:en_communication
  mettre (la charrue avant les bœufs): intr particle:la_charrue_avant_les_bœufs
  mettre (par écrit): np split particle:par_écrit
  rejeter (la faute): pp:sur particle:la_faute
  rester (en forme): intr particle:en_forme être
  sauver (les apparences): intr particle:les_apparences
  (se) sentir (exclu): intr state particle:exclu reflexive
  serrer (à droite): intr particle:à_droite
  serrer (à gauche): intr particle:à_gauche
  suivre (le rythme): intr pp:de particle:le_rythme
  surveiller (de près): np split particle:de_près
  tenir (hors de): np_pp:hors_de
  tenir (à distance): np split particle:à_distance
  tenir (à l'écart): np split particle:à_l'écart
  tenir (éloigné): np split particle:éloigné
  éloigner (de): np_pp:de
