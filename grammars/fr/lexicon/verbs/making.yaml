# French verbs: making.
format: 1

verbs:
  (s')abstenir: intr pp:de inf:de reflexive
  accomplir: np
  achever: np
  activer: np np_inf:à
  affiner: np
  amorcer: np
  anticiper: np que
  (s')attaquer: pp:à reflexive
  (s')aventurer: intr reflexive
  avoir (recours): pp:à particle:recours
  baser: np_pp:sur
  bâtir: np
  bricoler: intr np
  broder: np
  colorer: np
  colorier: np
  compiler: np
  compléter: np
  composer: np
  concevoir: intr np
  constituer: np
  construire: np
  contrefaire: np
  coordonner: np
  copier: np
  créer: np
  (se) débattre: intr reflexive
  décaler: np
  décorer: np np_pp:de
  différer: intr np
  donner (sur): pp:sur state
  dresser: np
  dupliquer: np
  éditer: np
  (s')efforcer: inf:de reflexive
  élaborer: np
  engendrer: np
  entreprendre: np inf:de
  entretenir: np que
  équiper: np np_pp:de
  ériger: np
  esquisser: np
  exagérer: intr np
  excéder: np
  exceller: intr
  expérimenter: intr np
  exploiter: np
  faciliter: np
  façonner: np
  falsifier: np
  feindre: np
  finaliser: np
  fonder: np np_pp:sur
  forger: np
  former: np
  (se) former: intr reflexive
  formuler: np
  garantir: np que np_dat dat_que
  générer: np
  illustrer: np
  imiter: np
  improviser: intr np
  initier: np
  innover: intr
  mettre (en œuvre): np particle:en_œuvre
  meubler: np
  modeler: np
  mouler: np
  opter: pp:pour
  orner: np
  paver: np
  perfectionner: np
  persévérer: intr
  persister: intr pp:dans inf:à
  photocopier: np
  préciser: intr np que wh
  préserver: np
  procéder: intr pp:à
  procrastiner: intr
  produire: np
  programmer: intr np
  (se) proposer: intr inf:de reflexive
  raffiner: np
  reconstruire: np
  recourir: pp:à
  recréer: np
  récrire: np
  recycler: intr np
  réécrire: np
  régler: np
  rénover: np
  réparer: np
  repeindre: np
  reproduire: np
  (se) reproduire: intr reflexive
  restaurer: np
  rétablir: np
  retracer: np
  réutiliser: np
  simuler: np
  (se) spécialiser: [intr pp:dans reflexive, {is: pp:en reflexive, cost: 0.1}]
  substituer: np np_pp:à
  surpasser: np
  surplomber: np
  tarder: intr inf:à
  teindre: np
  tisser: np
  tricoter: intr np np_dat
