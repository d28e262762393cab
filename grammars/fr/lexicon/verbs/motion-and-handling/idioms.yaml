# French idioms and frames that go with verbs of motion and handling.
format: 1

verbs:
  (se) dégourdir (les jambes): intr particle:les_jambes reflexive invariable
  (se) fracasser: intr reflexive
  mettre (un point d'honneur): inf:à particle:un_point_d'honneur
  mêler: np np_pp:à
  pistonner: np
  (se) refléter: intr reflexive
  remettre (les pendules à l'heure): intr particle:les_pendules_à_l'heure
  suivre (le mouvement): intr particle:le_mouvement
  tenir (en échec): np split particle:en_échec
  vernir: np
  zapper: intr np
