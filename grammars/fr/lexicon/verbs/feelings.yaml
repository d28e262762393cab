# French verbs: feelings.
format: 1

verbs:
  admirer: np
  adorer: np inf state
  agacer: np
  aimer: np inf want state
  amuser: np
  (s')amuser: intr reflexive
  apprécier: np inf:de
  calmer: np
  (se) calmer: intr reflexive
  choquer: np
  craindre: np que_subj state
  décevoir: np
  déranger: np
  (se) détendre: intr reflexive
  détester: np inf state
  effrayer: np
  embrasser: np
  énerver: np
  ennuyer: np
  envier: np
  étonner: np
  faire (confiance): dat particle:confiance state
  haïr: np h state
  impressionner: np
  inquiéter: np
  (s')inquiéter: intr pp:de pp:pour reflexive
  intéresser: np
  manquer: intr np dat
  (se) moquer: pp:de reflexive
  oser: inf
  pardonner: dat np
  plaire: dat
  pleurer: intr
  préférer: np inf want np_pp:à state
  rater: np
  regretter: np que_subj
  respecter: np
  rire: intr
  satisfaire: np
  (se) soucier: intr pp:de state reflexive
  souffrir: intr pp:de
  sourire: intr dat
  supporter: np
  surprendre: np
