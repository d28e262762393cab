# French verbs: social.
format: 1

verbs:
  accueillir: np
  adopter: np
  aider: intr np np_inf:à
  annuler: np
  approuver: np
  assister: pp:à
  attaquer: intr np
  attirer: np
  autoriser: np np_inf:à
  battre: np
  (se) battre: intr reflexive
  blesser: np
  célébrer: np
  combattre: np
  commettre: np
  (se) comporter: intr reflexive
  consulter: np
  contrôler: np
  défendre: np
  démissionner: intr
  diriger: np
  divorcer: intr
  économiser: np
  élire: np
  embaucher: np
  empêcher: np
  employer: np
  encourager: np np_inf:à
  engager: np
  épouser: np
  fêter: np
  fonctionner: intr
  forcer: np np_inf:à
  gagner: intr np
  gérer: np
  gronder: np
  impliquer: np
  interdire: np dat_inf:de
  inviter: np np_inf:à
  libérer: np
  licencier: np
  (se) marier: intr reflexive
  mépriser: np state
  obéir: intr dat
  obliger: np_inf:à
  (s')occuper: pp:de reflexive
  offenser: np
  organiser: np
  parier: intr np que
  participer: intr pp:à
  permettre: np dat_inf:de
  prendre (soin): pp:de particle:soin
  protéger: np np_pp:de
  punir: np
  rejoindre: np
  rencontrer: np
  (se) rencontrer: intr reflexive
  rendre (visite): dat particle:visite
  renvoyer: np
  reporter: np
  résister: intr dat
  sauver: np
  soutenir: np
  trahir: np
  traiter: np
  travailler: intr
  tricher: intr
  tromper: np
  tuer: intr np
  visiter: np
  voter: intr
