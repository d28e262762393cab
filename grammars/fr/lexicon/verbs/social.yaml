# French verbs: social.
format: 1

verbs:
  accueillir: np
  adhérer: pp:à
  (s')adonner: pp:à reflexive
  adopter: np
  aider: intr np np_inf:à np_pp:avec inf:à
  annuler: np
  approuver: intr np
  assister: intr pp:à
  assister (aider): {is: np, cost: 0.5}
  associer: np np_pp:à
  attaquer: intr np
  attirer: np
  autoriser: np np_inf:à
  battre: intr np
  (se) battre: intr reflexive
  blesser: np
  bosser: intr pp:sur
  célébrer: np
  choyer: np
  combattre: intr np
  commémorer: np
  commettre: np
  communiquer: intr np
  compatir: intr pp:avec
  complimenter: np np_pp:sur
  (se) comporter: intr reflexive
  (se) conduire: intr reflexive
  (se) conduire (mal): intr particle:mal reflexive
  (se) confier: pp:à reflexive
  consoler: np
  consulter: np
  contraindre: np_inf:à
  contrôler: np
  dater (de): pp:de state
  décourager: np np_inf:de
  dédaigner: np
  défendre: np dat_inf:de np_pp:contre
  démissionner: intr pp:de
  dénigrer: np
  déshonorer: np
  différer (de): intr pp:de state
  diriger: np
  disposer (de): pp:de state
  divorcer: intr pp:de
  donner (un coup de main): intr dat particle:un_coup_de_main
  dorloter: np
  économiser: intr np
  élire: np np_name
  embaucher: np
  empêcher: np np_inf:de
  employer: np
  encourager: np np_inf:à
  engager: np
  épouser: np
  exhorter: np np_inf:à
  faire (connaissance ensemble): intr particle:connaissance
  faire (des reproches): dat particle:des_reproches
  faire (honte): dat particle:honte
  faire (l'éloge): pp:de particle:l'éloge
  faire (la connaissance): pp:de particle:la_connaissance
  faire (la fête): intr particle:la_fête
  faire (mal): intr dat particle:mal
  familiariser: np_pp:avec
  favoriser: np
  fêter: np
  flatter: np
  fonctionner: intr
  forcer: np np_inf:à
  fréquenter: intr np
  froisser: np
  gagner: intr np
  gérer: np
  gronder: intr np np_inf:pour np_pp:pour
  honorer: np
  humilier: np
  impliquer: np np_pp:dans que
  inaugurer: np
  interagir: intr pp:avec
  interdire: np dat_inf:de np_dat
  inviter: np np_inf:à np_pp:à
  (se) joindre: pp:à reflexive
  libérer: np
  licencier: np
  (se) livrer: pp:à reflexive
  lutter: intr
  maîtriser: np
  manquer (de respect): dat particle:de_respect
  (se) marier: intr pp:avec reflexive
  mépriser: np state
  motiver: np np_inf:à
  obéir: intr dat
  obliger: np np_inf:à
  obtenir (un diplôme): intr particle:un_diplôme
  (s')occuper: pp:de reflexive
  offenser: np
  organiser: np
  pardonner (chose): np
  parier: intr np que np_pp:sur dat_que
  participer: intr pp:à
  permettre: np dat_inf:de np_dat
  prendre (soin): pp:de particle:soin
  privilégier: np
  profiter (à): dat
  protéger: [np np_pp:de, {is: np_pp:contre, cost: 0.1}]
  punir: np np_pp:pour np_inf:pour
  rabaisser: np
  railler: np
  rassurer: np
  réconforter: np
  rejoindre: np
  relâcher: np
  (se) remarier: intr reflexive
  remporter: intr np
  rencontrer: np
  (se) rencontrer: intr reflexive
  rendre (visite): dat particle:visite
  renier: np
  renvoyer: np np_dat
  repenser (à): pp:à
  reporter: np
  réprimander: np
  résister: intr dat
  ridiculiser: np
  riposter: intr
  sauver: np
  snober: np
  soigner: np
  soutenir: np que
  sympathiser: intr pp:avec
  tabasser: np
  taquiner: intr np
  toucher (à): pp:à
  (se) tourner (corps): intr reflexive
  trahir: np
  traiter: np
  travailler: intr pp:sur
  tricher: intr
  tromper: np
  tuer: intr np
  vaincre: intr np
  vexer: np
  virer: intr np
  visiter: intr np
  (se) voir: intr reflexive
  voter: intr np
