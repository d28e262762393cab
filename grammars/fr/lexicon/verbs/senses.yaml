# French verbs: senses.
format: 1

verbs:
  afficher: np
  attendre (avec impatience): np particle:avec_impatience
  avoir (bon goût): intr state particle:bon_goût
  avoir (des nouvelles): pp:de particle:des_nouvelles
  avoir (hâte): intr inf:de state particle:hâte want pp:de
  avoir (l'impression): que state particle:l'impression
  avoir (le goût): pp:de state particle:le_goût
  avoir (mauvais goût): intr state particle:mauvais_goût
  avoir (un goût): pp:de state particle:un_goût
  baisser (les yeux): intr pp:vers pp:sur particle:les_yeux
  briller: intr
  cacher: np np_dat
  (se) cacher: intr reflexive
  (se) cacher (de): pp:de reflexive
  camoufler: np
  chercher: intr np np_dat
  chercher (à): inf:à
  constater: np que wh
  contempler: intr np
  déceler: np
  dégoter: np que np_dat wh
  démasquer: np
  dénicher: np que np_dat wh
  détecter: np
  détourner (le regard): intr particle:le_regard
  détourner (les yeux): intr particle:les_yeux
  dévisager: intr
  dévoiler: np que np_dat
  différencier: intr np
  discerner: np
  dissimuler: np np_dat
  distinguer: intr np np_pp:de
  écouter: intr np let
  entendre: intr np que let
  entendre (dire): que np wh particle:dire
  entendre (parler): pp:de particle:parler
  entrevoir: np
  épier: intr
  éprouver: np que
  espionner: intr np
  être (à la recherche): pp:de state particle:à_la_recherche
  être (témoin): pp:de particle:témoin
  explorer: intr np
  exposer: np np_pp:à
  faire (preuve): pp:de particle:preuve
  faire (visiter): dat particle:visiter np_dat np
  farfouiller: intr
  feuilleter: intr np
  fixer: np
  fouiller: intr np
  fouiner: intr
  frimer: intr
  fureter: intr
  fusiller (du regard): np particle:du_regard
  goûter: np pp:à intr
  inspecter: np
  jeter (un coup d'œil):
    - intr pp:à particle:un_coup_d'œil
    - {is: pp:sur particle:un_coup_d'œil, generating cost: 2}
  lever (les yeux): intr pp:vers pp:sur particle:les_yeux
  localiser: np
  masquer: np
  mettre (en évidence): np particle:en_évidence
  montrer: np np_dat que wh dat_wh dat_que
  observer: np que wh let
  peloter: intr np
  percevoir: np que
  pister: np
  plaindre: np state
  prendre (garde): intr pp:à particle:garde
  pressentir: np que
  raccompagner: np
  recevoir (des nouvelles): pp:de particle:des_nouvelles
  rechercher: np
  redécouvrir: np
  regarder: intr np let wh
  regarder (autour): intr particle:autour
  regarder (en arrière): intr particle:en_arrière
  regarder (fixement): intr np particle:fixement
  relire: np
  repérer: np
  (se) ressembler: intr state reflexive invariable
  ressentir: np
  retrouver: np que np_dat wh
  revoir: np
  rôder: intr
  scanner: np
  scruter: np
  sembler: seem adj state
  sentir: intr np que let wh
  (se) sentir: intr adj reflexive
  (se) sentir (à l'aise): intr particle:à_l'aise reflexive
  sentir (bon): intr state particle:bon
  sentir (mauvais): intr state particle:mauvais
  situer: np
  sonder: np
  sonner: intr np
  superviser: np
  surligner: np
  surveiller: np
  tâtonner: intr
  toucher: intr np
  toucher (à): pp:à
  traquer: np
  veiller (à): pp:à inf:à ce_que:à
  veiller (sur): pp:sur
  visionner: np
  visualiser: np
  voir: intr np que wh let
