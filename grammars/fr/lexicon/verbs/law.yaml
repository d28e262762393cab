# French verbs: law.
format: 1

verbs:
  abolir: np
  abroger: np
  acquitter: np
  alléguer: que
  amender: np
  appréhender: np
  baptiser: np np_name
  bénir: np
  berner: np
  braconner: intr
  calomnier: np
  censurer: np
  comparaître (devant): pp:devant
  condamner: np np_pp:à
  confiner: np
  confisquer: np
  contrefaire: np
  convoquer: np
  damner: np
  décréter: np que
  dénoncer: np
  dispenser: np np_pp:de
  duper: np
  emprisonner: np
  enquêter: intr pp:sur
  ensorceler: np
  escroquer: np
  excommunier: np
  exempter: np np_pp:de
  expier: np
  extorquer: np
  faire (appel): intr pp:à particle:appel
  faire (chanter): np particle:chanter
  faire (passer en contrebande): np particle:passer_en_contrebande
  faire (respecter): np particle:respecter
  falsifier: np
  gracier: np
  incarcérer: np
  incriminer: np
  inculper: np np_pp:de
  induire (en erreur): np split particle:en_erreur
  infliger (une amende): dat particle:une_amende
  instaurer: np
  interroger: np
  intituler: np np_inf:à
  invalider: np
  justifier: np
  kidnapper: np
  légaliser: np
  leurrer: np
  maudire: intr np
  menotter: np
  mettre (en doute): np particle:en_doute
  pécher: intr
  pénaliser: np
  perquisitionner: np
  plagier: np
  plaider: intr np
  poursuivre (en justice): intr np split particle:en_justice
  prêcher: intr np
  proclamer: np que
  prohiber: np
  promulguer: np
  questionner: np
  ratifier: np
  relever (de): pp:de state
  remettre (en question): np split particle:en_question
  (se) repentir: intr pp:de reflexive
  révérer: np
  révoquer: np
  sanctionner: np
  stipuler: np que
  témoigner: intr que
  truquer: np
  vénérer: np
  verbaliser: np
  voler (à l'étalage): intr particle:à_l'étalage
