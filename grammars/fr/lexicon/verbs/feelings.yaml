# French verbs: feelings.
format: 1

verbs:
  admirer: np
  adorer: np inf want state
  agacer: np
  aimer: intr np inf want state
  aimer (mieux): inf want state particle:mieux
  amuser: np
  (s')amuser: intr inf:à reflexive
  apprécier: np inf:de que_subj
  avoir (à l'esprit): np state particle:à_l'esprit
  avoir (confiance): intr pp:en state particle:confiance
  avoir (de la fièvre): intr state particle:de_la_fièvre
  avoir (des difficultés): inf:à state particle:des_difficultés
  avoir (du mal): inf:à state particle:du_mal
  avoir (en commun): np state particle:en_commun
  avoir (en tête): np state particle:en_tête
  avoir (horreur): pp:de inf:de state particle:horreur
  avoir (l'occasion): inf:de state particle:l'occasion
  avoir (le courage): inf:de state particle:le_courage
  avoir (le droit): inf:de state particle:le_droit
  avoir (le sentiment): que state particle:le_sentiment
  avoir (le temps): intr inf:de state particle:le_temps
  avoir (mal à la gorge): intr state particle:mal_à_la_gorge
  avoir (mal à la tête): intr state particle:mal_à_la_tête
  avoir (mal au dos): intr state particle:mal_au_dos
  avoir (mal au ventre): intr state particle:mal_au_ventre
  avoir (mal aux dents): intr state particle:mal_aux_dents
  calmer: np
  (se) calmer: intr reflexive
  choquer: np
  contrarier: np
  craindre: intr np que_subj inf:de state
  décevoir: np
  défier: np np_inf:de
  déranger: np
  détendre: np
  (se) détendre: intr reflexive
  détester: np inf want state
  (se) donner (la peine): inf:de particle:la_peine reflexive
  éclater (de rire): intr particle:de_rire
  éclater (en sanglots): intr particle:en_sanglots
  effrayer: np
  embrasser: np
  (s')embrasser: intr reflexive
  énerver: np
  ennuyer: np
  envier: np np_dat
  étonner: np
  faire (confiance): dat particle:confiance state
  (se) faire (du souci): intr pp:pour particle:du_souci reflexive
  faire (peur): dat particle:peur
  faire (plaisir): dat particle:plaisir
  flipper: intr
  fondre (en larmes): intr particle:en_larmes
  gêner: intr np
  haïr: np h state
  impressionner: np
  inquiéter: np
  (s')inquiéter: [intr pp:de que_subj inf:de reflexive, {is: pp:pour reflexive, cost: 0.1}]
  intéresser: np
  jouir: pp:de
  louper: intr np
  manquer: [intr np it_np no_passive, {is: dat no_passive, cost: 0.1}]
  (se) moquer: pp:de reflexive
  oser: intr inf
  paniquer: intr
  pardonner: intr dat np_dat dat_inf:de
  passer (du bon temps): intr particle:du_bon_temps
  passer (un bon moment): intr particle:un_bon_moment
  plaire: intr dat
  pleurer: intr np
  préférer: np inf want np_pp:à que_subj state
  prendre (la peine): inf:de particle:la_peine
  prendre (plaisir): inf:à pp:à particle:plaisir
  préoccuper: np que
  (se) préoccuper: pp:de reflexive
  rater: np
  redouter: np inf:de que_subj
  regretter: np que_subj inf:de
  (se) relaxer: intr reflexive
  remonter (le moral): dat particle:le_moral
  respecter: np
  rire: intr
  rire (de): pp:de
  satisfaire: np
  savourer: np inf:de
  (se) soucier: intr pp:de wh state reflexive
  souffrir: intr pp:de
  sourire: intr dat
  supporter: np inf:de
  surprendre: np
  tenir (à): pp:à inf:à ce_que:à state
  tracasser: np que
