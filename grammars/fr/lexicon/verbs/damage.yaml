# French verbs: damage.
format: 1

verbs:
  abuser: pp:de
  affaiblir: np
  (s')affaiblir: intr reflexive
  agresser: np
  annihiler: np
  assassiner: np
  bombarder: np
  cabosser: np
  chavirer: intr
  chiffonner: np
  contaminer: np
  contrecarrer: np
  corrompre: np
  déborder: intr
  décapiter: np
  déchiqueter: np
  défigurer: np
  déformer: np
  dégrader: np
  (se) dégrader: intr reflexive
  déjouer: np
  démanteler: np
  démolir: np
  dérailler: intr
  (se) détériorer: intr reflexive
  dévaster: np
  dysfonctionner: intr
  ébouillanter: np
  (s')effriter: intr reflexive
  éliminer: np
  émietter: np
  empoisonner: np
  enflammer: np
  (s')enflammer: intr reflexive
  entraver: np
  éradiquer: np
  éroder: np
  estropier: np
  étouffer: intr np
  (s')étouffer: intr reflexive
  étrangler: np
  exécuter: np
  exterminer: np
  faiblir: intr
  faire (sauter): intr np particle:sauter
  froisser: np
  infliger: np np_dat
  maltraiter: np
  massacrer: np
  mettre (en danger): np split particle:en_danger
  meurtrir: np
  miner: np
  mutiler: np
  nuire: dat
  obstruer: np
  perforer: np
  périr: intr
  perturber: np
  piétiner: np intr
  piller: np
  poignarder: np
  polluer: np
  pourrir: intr
  ravager: np
  (se) renverser: intr reflexive
  réprimer: np
  ronger: intr np
  rouiller: intr
  roussir: np
  saboter: np
  saccager: np
  salir: np
  saper: np
  suffoquer: intr
  surcharger: np
  surchauffer: intr
  tacher: np
  torturer: np
  tourmenter: np
  trafiquer: np
  vandaliser: np
  violer: np
