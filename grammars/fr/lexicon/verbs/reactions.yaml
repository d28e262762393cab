# French verbs: reactions.
format: 1

verbs:
  accabler: np
  affliger: np
  (s')affoler: intr reflexive
  alarmer: np
  attrister: np affects
  bouder: intr
  bouleverser: np
  captiver: np
  charmer: np
  consterner: np
  contrarier: np affects
  déconcerter: np
  (se) décourager: intr reflexive
  (se) dégonfler: intr reflexive
  dégoûter: np
  démoraliser: np
  déplaire: dat
  déplorer: np
  déprimer: np intr
  dérouter: np
  désespérer: intr pp:de
  (se) désintéresser: intr pp:de reflexive
  déstabiliser: np
  distraire: np np_pp:de
  dramatiser: intr
  écœurer: np
  embarrasser: np
  (s')émerveiller: intr pp:de reflexive
  enchanter: np
  enthousiasmer: np
  épater: np
  étourdir: np
  exaspérer: np
  exciter: np
  exécrer: np inf:de state
  fâcher: np
  faire (chier): np particle:chier
  faire (des histoires): intr particle:des_histoires
  faire (rage): intr particle:rage
  fasciner: np
  frustrer: np
  horrifier: np
  idolâtrer: np
  (s')impatienter: intr reflexive
  importuner: np
  indigner: np
  (s')indigner: pp:de reflexive
  intriguer: np
  irriter: np affects
  jubiler: intr
  lasser: np
  mettre (en colère): np split particle:en_colère
  mettre (en rage): np split particle:en_rage
  paniquer: intr
  perdre (connaissance): intr particle:connaissance
  perdre (contact): intr pp:avec particle:contact
  perdre (courage): intr particle:courage
  perdre (de vue): np split particle:de_vue
  perdre (espoir): intr particle:espoir
  perdre (patience): intr particle:patience
  pétrifier: np
  rager: intr
  ravir: np
  redouter: np inf:de que_subj
  (se) réjouir: intr pp:de inf:de reflexive
  reprendre (connaissance): intr particle:connaissance
  scandaliser: np
  stresser: intr np
  stupéfier: np
  submerger: np
  susciter: np
  terrifier: np
  (se) tracasser: intr reflexive
  traumatiser: np
  troubler: np
