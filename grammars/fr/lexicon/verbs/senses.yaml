# French verbs: senses.
format: 1

verbs:
  afficher: np
  attendre (avec impatience): np particle:avec_impatience
  avoir (bon goût): intr state particle:bon_goût
  avoir (des nouvelles): pp:de particle:des_nouvelles
  avoir (hâte): inf:de state particle:hâte
  avoir (l'impression): que state particle:l'impression
  avoir (le goût): pp:de state particle:le_goût
  avoir (mauvais goût): intr state particle:mauvais_goût
  avoir (un goût): pp:de state particle:un_goût
  baisser (les yeux): intr particle:les_yeux
  briller: intr
  cacher: np np_dat
  (se) cacher: intr reflexive
  (se) cacher (de): pp:de reflexive
  camoufler: np
  chercher: intr np
  constater: np que
  contempler: intr np
  déceler: np
  démasquer: np
  détecter: np
  détourner (le regard): intr particle:le_regard
  détourner (les yeux): intr particle:les_yeux
  dévisager: intr
  différencier: intr np
  discerner: np
  dissimuler: np np_dat
  écouter: intr np
  entendre: intr np que let
  entendre (dire): que particle:dire
  entendre (parler): pp:de particle:parler
  entrevoir: np
  épier: intr
  éprouver: np que
  espionner: intr np
  être (témoin): pp:de particle:témoin
  explorer: intr np
  exposer: np np_pp:à
  faire (preuve): pp:de particle:preuve
  faire (visiter): dat particle:visiter
  farfouiller: intr
  feuilleter: intr np
  fixer: np
  fouiller: intr np
  fouiner: intr
  frimer: intr
  fureter: intr
  fusiller (du regard): np particle:du_regard
  goûter: np
  inspecter: np
  lever (les yeux): intr particle:les_yeux
  localiser: np
  masquer: np
  mettre (en évidence): np particle:en_évidence
  montrer: np np_dat que wh dat_wh dat_que
  naviguer: intr
  observer: np que
  peloter: intr np
  (se) pencher: intr pp:sur reflexive
  percevoir: np que
  pister: np
  plaindre: np state
  prendre (garde): intr pp:à particle:garde
  pressentir: np que
  puer: intr np state
  raccompagner: np
  recevoir (des nouvelles): pp:de particle:des_nouvelles
  rechercher: np
  redécouvrir: np
  regarder: intr np let
  regarder (autour): intr particle:autour
  regarder (en arrière): intr particle:en_arrière
  regarder (fixement): intr np particle:fixement
  (se) réjouir: intr pp:de inf:de reflexive
  relire: np
  repérer: np
  (se) ressembler: intr state reflexive
  ressentir: np
  retrouver: np que np_dat wh
  rôder: intr
  scanner: np
  scruter: np
  sentir: intr np que let
  (se) sentir: intr adj reflexive
  (se) sentir (à l'aise): intr particle:à_l'aise reflexive
  sentir (bon): intr state particle:bon
  sentir (mauvais): intr state particle:mauvais
  situer: np
  sonder: np
  sonner: intr np
  superviser: np
  surligner: np
  survoler: np
  tâtonner: intr
  toucher: intr np
  traquer: np
  trouver: np que np_adj np_dat wh que_doubt
  (se) vanter: intr pp:de inf:de que reflexive
  veiller (à): pp:à inf:à
  veiller (sur): pp:sur
  visionner: np
  visualiser: np
  voir: intr np que wh let
