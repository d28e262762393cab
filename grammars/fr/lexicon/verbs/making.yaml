# French verbs: making.
format: 1

verbs:
  (s')abstenir: intr pp:de inf:de reflexive
  accomplir: np
  (s')acharner: intr inf:à reflexive
  affiner: np
  amorcer: np
  anticiper: np que intr
  appauvrir: np
  arborer: np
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
  concocter: np
  conditionner: np
  (se) constituer: intr reflexive
  construire: np
  coordonner: np
  copier: np
  créer: np
  (se) débattre: intr pp:avec reflexive
  décaler: np
  décorer: np np_pp:de
  désamorcer: np
  désorienter: np
  destiner: np_pp:à np_dat
  différer: intr np
  donner (sur): pp:sur state
  doter: np_pp:de
  dresser: np np_inf:à
  dupliquer: np
  éditer: np
  (s')efforcer: inf:de reflexive
  élaborer: np
  embêter: np affects
  encourir: np
  engendrer: np
  (s')ensuivre: intr reflexive
  entreprendre: np inf:de
  entretenir: np que
  équiper: np np_pp:de
  ériger: np
  esquisser: np
  établir: np que
  excéder: np
  exceller: intr
  expérimenter: intr np
  exploiter: np
  faciliter: np
  façonner: np
  feindre: np inf:de que
  finaliser: np
  fonder: np np_pp:sur
  forger: np
  former: np
  (se) former: intr reflexive
  formuler: np
  garantir: np que np_dat dat_que
  générer: np
  graver: np
  grimacer: intr
  illustrer: np
  imiter: np
  improviser: intr np
  initier: np
  innover: intr
  jaunir: intr
  lapider: np
  lutter: intr
  maintenir: np que
  maîtriser: np
  mettre (en œuvre): np particle:en_œuvre
  meubler: np
  modeler: np
  mouler: np
  négliger: np inf:de
  omettre: np inf:de
  opter: pp:pour
  orner: np
  paver: np
  perfectionner: np
  persévérer: intr
  persister: intr pp:dans inf:à
  photocopier: np
  préserver: np
  procéder: intr pp:à
  procrastiner: intr
  produire: np
  programmer: intr np
  (se) proposer: intr inf:de reflexive
  purger: np
  raffiner: np
  réapprendre: np
  reconstruire: np
  recourir: pp:à
  recréer: np
  récrire: np
  recycler: intr np
  redonner: np np_dat
  réécrire: np
  réévaluer: np
  régler: np intr
  rénover: np
  réparer: np np_dat
  repeindre: np
  reproduire: np
  restaurer: np
  rétablir: np
  retarder: np intr
  retracer: np
  réutiliser: np
  revivre: intr np
  sculpter: np
  simuler: np
  (se) spécialiser: [intr pp:dans reflexive, {is: pp:en reflexive, cost: 0.1}]
  substituer: np np_pp:à
  succéder: dat
  surmonter: np
  surpasser: np
  surplomber: np
  tarder: intr inf:à
  teindre: np
  tisser: np
  tracer: intr np np_dat
  tricoter: intr np np_dat
