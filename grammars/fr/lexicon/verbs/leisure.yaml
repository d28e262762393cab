# French verbs: leisure.
format: 1

verbs:
  animer: np
  bluffer: intr
  boxer: intr
  concourir: intr
  couronner: np
  courtiser: np
  dater: intr np
  dater (de): pp:de state
  décerner: np np_dat
  décompresser: intr
  diffuser: np
  disqualifier: np
  divertir: np
  draguer: intr np
  dribbler: intr
  égaler: np state
  être (en concurrence): intr pp:avec state particle:en_concurrence
  faire (du baby-sitting): intr particle:du_baby-sitting
  faire (du surf): intr particle:du_surf
  faire (du tourisme): intr particle:du_tourisme
  faire (l'imbécile): intr particle:l'imbécile
  filmer: intr np
  flirter: intr pp:avec
  gribouiller: intr np
  griffonner: intr np
  jongler: intr
  jouer (au bowling): intr particle:au_bowling
  jouer (au golf): intr particle:au_golf
  méditer: intr pp:sur
  mettre (en scène): np particle:en_scène
  patiner: intr
  photographier: np
  prendre (en photo): np split particle:en_photo
  qualifier: np
  (se) qualifier: intr reflexive
  récompenser: np np_pp:pour
  remonter (à): pp:à state être
  rêvasser: intr
  rimer: intr pp:avec
  rivaliser: intr pp:avec
  séduire: np
  socialiser: intr
  sortir (avec): pp:avec être
  sous-titrer: np
  surfer: intr pp:sur
  triompher: intr
