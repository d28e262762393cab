# French verbs: feelings.
format: 1

verbs:
  admirer: np np_pp:pour
  adorer: np inf want state
  affectionner: np state
  agacer: np affects
  aimer: intr np inf want state
  aimer (mieux): inf want state particle:mieux
  amuser: np affects
  apprécier: [np inf:de que_subj want, {is: inf, generating cost: 2}]
  avoir (confiance): intr pp:en state particle:confiance
  avoir (horreur): pp:de inf:de state particle:horreur
  avoir (peur): intr pp:de inf:de que_subj particle:peur state
  calmer: np
  (se) calmer: intr reflexive
  chialer: intr
  choquer: np affects
  craindre: intr np que_subj inf:de state
  décevoir: np
  déranger: np affects intr
  détendre: np
  (se) détendre: intr reflexive
  détester: np inf want state
  (se) donner (la peine): inf:de particle:la_peine reflexive invariable
  éclater (de rire): intr particle:de_rire
  éclater (en sanglots): intr particle:en_sanglots
  effrayer: np affects
  (s')embrasser: intr reflexive
  énerver: np affects
  ennuyer: np affects
  envier: np np_dat
  étonner: np affects
  faire (confiance): dat particle:confiance state
  (se) faire (du souci): intr pp:pour particle:du_souci reflexive invariable
  faire (peur): dat affects:à intr particle:peur
  faire (plaisir): dat particle:plaisir affects:à
  (se) fier: pp:à reflexive
  flipper: intr
  fondre (en larmes): intr particle:en_larmes
  gêner: intr np affects
  haïr: np h state
  impressionner: np
  inquiéter: np affects
  (s')inquiéter: intr pp:de que_subj inf:de reflexive
  intéresser: np affects
  jouir: pp:de
  louper: intr np
  manquer: intr np it_np no_passive
  manquer (à): dat no_passive state
  oser: intr inf literary np
  pardonner: intr dat np_dat dat_inf:de
  pardonner (chose): np
  plaire: intr dat affects:à
  pleurer: intr np
  préférer: np inf want np_pp:à que_subj state intr
  prendre (la peine): inf:de particle:la_peine
  prendre (plaisir): inf:à pp:à particle:plaisir
  préoccuper: np que
  (se) préoccuper: pp:de reflexive
  rater: np
  regretter: [np que_subj inf:de intr, {is: inf, generating cost: 2}]
  (se) relaxer: intr reflexive
  remonter (le moral): dat particle:le_moral
  respecter: np np_pp:pour
  rigoler: intr
  rire: intr pp:de
  rire (de): pp:de
  satisfaire: np
  (se) soucier: intr pp:de wh inf:de state reflexive
  souffrir: intr pp:de
  sourire: intr dat
  surprendre: np affects
  tenir (à): pp:à inf:à ce_que:à state
  tolérer: np
  tracasser: np que
