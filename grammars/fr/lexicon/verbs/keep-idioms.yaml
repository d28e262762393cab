format: 1

verbs:
  continuer (comme ça): intr particle:comme_ça
  continuer (d'avancer): intr particle:d'avancer
  croiser (les doigts): intr particle:les_doigts
  (se) donner (des airs): intr particle:des_airs reflexive invariable
  (s')empêcher: inf:de reflexive
  empêcher (de dormir): np particle:de_dormir
  faire (moins de bruit): intr particle:moins_de_bruit
  faire (passer en premier): np particle:passer_en_premier
  garder (le secret): intr particle:le_secret
  garder (pour moi): np particle:pour_moi
  garder (pour toi): np particle:pour_toi
  garder (pour vous): np particle:pour_vous
  garder (un secret): intr particle:un_secret
  maintenir (en vie): np particle:en_vie
  mettre (au travail): np particle:au_travail
  mettre (par écrit): np particle:par_écrit
  rejeter (la faute): pp:sur particle:la_faute
  rester (en forme): intr particle:en_forme être
  serrer (à droite): intr particle:à_droite
  serrer (à gauche): intr particle:à_gauche
  suivre (le rythme): intr pp:de particle:le_rythme
  surveiller (de près): np particle:de_près
