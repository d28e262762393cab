# French idioms and frames that go with verbs of motion and handling.
format: 1

verbs:
  baisser (les bras): intr particle:les_bras
  couper (la parole): dat particle:la_parole
  (se) dégourdir (les jambes): intr particle:les_jambes reflexive invariable
  dépasser (les bornes): intr particle:les_bornes
  entrer (en bourse): intr être particle:en_bourse
  faire (un bond): intr particle:un_bond
  (se) fracasser: intr reflexive
  laisser (en plan): np split particle:en_plan
  (se) mettre (en quatre): intr particle:en_quatre reflexive
  (se) mettre (vêtement): {is: np no_passive reflexive invariable, cost: 2}
  ménager (la chèvre et le chou): intr particle:la_chèvre_et_le_chou
  mêler: np np_pp:à
  pistonner: np
  pousser (le bouchon trop loin): intr particle:le_bouchon_trop_loin
  pousser (le bouchon): intr particle:le_bouchon
  (se) présenter (à la mairie): intr particle:à_la_mairie reflexive
  (se) présenter (à la présidence): intr particle:à_la_présidence reflexive
  redoubler (d'effort): intr particle:d'effort
  redoubler (d'efforts): intr particle:d'efforts
  (se) refléter: intr reflexive
  remettre (en vigueur): np split particle:en_vigueur
  remettre (les pendules à l'heure): intr particle:les_pendules_à_l'heure
  rentrer (quelque chose): {is: np, cost: 1.5}
  rester (dans le coup): intr être particle:dans_le_coup
  revenir (cher): intr être state particle:cher
  sauter (aux conclusions): intr particle:aux_conclusions
  sauter (aux yeux): intr state particle:aux_yeux
  sentir (le brûlé): intr state particle:le_brûlé
  sortir (de la tête): dat être particle:de_la_tête
  suivre (le mouvement): intr particle:le_mouvement
  tenir (en échec): np split particle:en_échec
  tomber (des nues): intr être particle:des_nues
  vernir: np
  zapper: intr np
  éviter (les ennuis): intr particle:les_ennuis
