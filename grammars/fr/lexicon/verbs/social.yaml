# French verbs: social.
format: 1

verbs:
  adhérer: pp:à
  adopter: np
  aider (pour): pp:pour
  annuler: np intr
  approuver: intr np
  assister: intr pp:à
  attaquer: intr np
  attirer: np
  autoriser: np np_inf:à
  (se) battre: intr reflexive
  blesser: np
  (se) blottir: intr reflexive
  bosser: intr pp:sur
  cautionner: np
  célébrer: np
  combattre: intr np
  commémorer: np
  (se) comporter: intr reflexive
  (se) conduire: intr reflexive
  (se) conduire (mal): intr particle:mal reflexive
  consentir: intr pp:à inf:à ce_que:à
  consulter: np
  contraindre: [np_inf:à, {is: np_inf:de, generating cost: 2}]
  contrôler: np
  décommander: np
  décourager: np np_inf:de
  défendre: np dat_inf:de np_pp:contre
  démissionner: intr pp:de
  désapprouver: intr np
  disposer (de): pp:de state
  économiser: intr np
  élire: np np_name
  embaucher: np
  empêcher: np np_inf:de want
  employer: np
  encourager: np np_inf:à
  engager: np
  épargner: intr np np_dat
  exhorter: np np_inf:à
  faire (du mal): intr dat particle:du_mal
  faire (la fête): intr particle:la_fête
  faire (mal): intr dat affects:à particle:mal
  faire (part): dat_pp:de particle:part
  familiariser: np_pp:avec
  fêter: np
  fonctionner: intr
  forcer: [np np_inf:à, {is: np_inf:de, generating cost: 2}]
  habiliter: np
  impliquer: np np_pp:dans que inf:de
  inaugurer: np
  inciter: np np_inf:à
  inspirer: intr np np_inf:à
  interdire: np dat_inf:de np_dat inf:de
  (se) joindre: pp:à reflexive
  libérer: np np_pp:de
  (se) libérer: intr reflexive
  licencier: np
  (se) livrer: pp:à reflexive
  marcher: intr
  motiver: np np_inf:à
  obéir: intr dat
  obliger: [np np_inf:à, {is: np_inf:de, generating cost: 2}]
  (s')occuper: pp:de reflexive
  organiser: np
  outrepasser: np
  parier: intr np que np_pp:sur dat_que
  participer: intr pp:à
  permettre: np dat_inf:de np_dat want inf:de
  prendre (part): pp:à particle:part
  prendre (soin): pp:de particle:soin
  profiter (à): dat
  protéger: [np np_pp:de, {is: np_pp:contre, cost: 0.1}]
  punir: np np_pp:pour np_inf:pour
  reconduire: np
  recruter: np
  rejoindre: np
  relâcher: np
  remporter: intr np
  renvoyer: np np_dat np_pp:de
  reporter: np intr
  résister: intr dat inf:à
  riposter: intr
  sauvegarder: intr np
  sauver: np np_pp:de
  soigner: np
  soutenir: np que
  subvenir: pp:à
  surclasser: np state
  tabasser: np
  tenir (tête): dat particle:tête
  traiter: np
  travailler: intr pp:sur
  tricher: intr
  tromper: np
  tuer: intr np
  œuvrer: intr
  virer: intr np np_pp:de
  voter: intr np
