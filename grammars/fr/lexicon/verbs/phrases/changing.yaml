# French verbs and verb phrases: changing.
format: 1

verbs:
  arriver (en premier): intr particle:en_premier être
  arriver (là): intr particle:là être
  (en) arriver (là): intr être particle:là with_en
  baisser (la voix): intr particle:la_voix
  baisser (le ton): intr particle:le_ton
  changer (d'avion): intr particle:d'avion
  changer (d'emploi): intr particle:d'emploi
  changer (d'école): intr particle:d'école
  changer (de boulot): intr particle:de_boulot
  changer (de camp): intr particle:de_camp
  changer (de chambre): intr particle:de_chambre
  changer (de chaîne): intr particle:de_chaîne
  changer (de chemise): intr particle:de_chemise
  changer (de direction): intr particle:de_direction
  changer (de vitesse): intr particle:de_vitesse
  changer (de voie): intr particle:de_voie
  changer (de vêtements): intr particle:de_vêtements
  consister (en): pp:en state
  consister (à): inf:à state
  crever (de faim): intr particle:de_faim
  crever (de froid): intr particle:de_froid
  devenir (réalité): intr particle:réalité être
  devenir (vieille): intr particle:vieille être
  devenir (vieux): intr particle:vieux être
  dissiper: np
  (s')épaissir: intr reflexive
  mériter (mieux): intr state particle:mieux
  (se) mériter: intr state reflexive
  (s')obscurcir: intr reflexive
  partir (en guerre): intr particle:en_guerre être
  partir (à la guerre): intr particle:à_la_guerre être
  peser (à quelqu'un): dat state
  réduire (en cendres): np split particle:en_cendres
  réduire (les possibilités): intr particle:les_possibilités
  (se) réduire (à rien): intr particle:à_rien reflexive
  ressembler (beaucoup): dat state particle:beaucoup
  ressembler (trait pour trait): dat state particle:trait_pour_trait
  ressembler (un peu): dat state particle:un_peu
  (se) ressembler (comme deux gouttes d'eau):
    - intr state invariable particle:comme_deux_gouttes_d'eau reflexive
  rester (à droite): intr particle:à_droite être
  rester (à gauche): intr particle:à_gauche être
  surgir (de nulle part): intr particle:de_nulle_part
  terminer (premier): intr particle:premier
  terminer (première): intr particle:première
  valoir (le coup d'essayer): intr state particle:le_coup_d'essayer
  varier (d'un jour à l'autre): intr particle:d'un_jour_à_l'autre
  varier (d'une personne à l'autre): intr particle:d'une_personne_à_l'autre
