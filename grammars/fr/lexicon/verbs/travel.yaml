# French verbs: travel.
format: 1

verbs:
  accéder: pp:à
  accoster: intr
  amarrer: np
  (se) balader: intr reflexive
  (se) balancer: intr reflexive
  basculer: intr np
  battre (en retraite): intr particle:en_retraite
  bondir: intr
  caler: intr
  camper: intr
  chanceler: intr
  circuler: intr
  contourner: np
  débarquer: intr
  défiler: intr
  dégringoler: intr np
  délocaliser: intr np
  déraper: intr
  déserter: intr np
  détourner: np
  dévier: intr pp:de
  donner (suite): pp:à particle:suite
  (s')éclipser: intr reflexive
  éluder: np
  embarquer: intr
  émigrer: intr
  errer: intr
  escorter: np
  esquiver: np
  évacuer: intr np
  expédier: np np_dat
  faire (de l'auto-stop): intr particle:de_l'auto-stop
  faire (de la randonnée): intr particle:de_la_randonnée
  faire (de la voile): intr particle:de_la_voile
  faire (du jogging): intr particle:du_jogging
  faire (du stop): intr particle:du_stop
  faire (fuir): np particle:fuir
  faire (la course): intr particle:la_course
  faire (la navette): intr particle:la_navette
  faire (le plein): intr particle:le_plein
  faire (les cent pas): intr particle:les_cent_pas
  faire (surface): intr particle:surface
  faire (une embardée): intr particle:une_embardée
  (se) faufiler: intr reflexive
  flâner: intr
  foncer: intr
  freiner: intr
  fréquenter: intr np
  gigoter: intr
  (se) glisser: intr reflexive
  gravir: intr np
  hâter: np h
  (se) hâter: intr inf:de h reflexive
  héberger: np
  immigrer: intr
  (s')immiscer: intr pp:dans reflexive
  (s')introduire: intr reflexive
  loger: intr np
  marcher (sur la pointe des pieds): intr particle:sur_la_pointe_des_pieds
  muter: np np_dat
  naviguer: intr
  orienter: np
  osciller: intr
  pagayer: intr
  patauger: intr
  pédaler: intr
  planer: intr pp:sur
  précéder: np
  (se) précipiter: intr inf:pour reflexive
  prendre (la mer): intr particle:la_mer
  propulser: np
  ramer: intr
  ramper: intr
  randonner: intr
  rebondir: intr
  résider: intr pp:dans state
  (se) retirer: intr pp:de reflexive
  rouler (trop vite): intr particle:trop_vite
  sautiller: intr
  sprinter: intr
  sursauter: intr
  survoler: np
  tituber: intr
  (se) tortiller: intr reflexive
  tourbillonner: intr
  tourner (en rond): intr particle:en_rond
  tournoyer: intr
  transférer: np np_pp:à
  trébucher: intr
  vagabonder: intr
