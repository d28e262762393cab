# French verbs: talk.
format: 1

verbs:
  abréger: intr np
  adresser: np np_dat
  (s')adresser: pp:à reflexive
  alerter: np
  alerter (sur): np_pp:sur
  aviser: np np_que
  cancaner: intr
  citer: np np_dat
  clarifier: np
  commenter: intr np
  concéder: np que
  conjuguer: np
  conter: np np_dat
  contredire: np
  converser: intr pp:avec
  débattre: [intr np pp:de, {is: pp:de, cost: 0.1}]
  déconner: intr
  définir: np
  délirer: intr
  dépeindre: np
  détailler: np
  dicter: np np_dat
  divaguer: intr
  divulguer: intr np np_dat
  écorcher: np
  énoncer: np que wh
  (s')entretenir: intr pp:avec reflexive
  énumérer: np
  évoquer: np
  exagérer: intr np
  faire (allusion): pp:à particle:allusion
  faire (référence): pp:à particle:référence
  faire (remarquer): np que dat_que particle:remarquer
  faire (un commentaire): intr pp:sur particle:un_commentaire
  généraliser: intr
  implorer: intr np np_inf:à np_inf:de
  insinuer: np que
  interpréter: intr np
  interpréter (de travers): np split particle:de_travers
  invoquer: np
  laisser (entendre): que dat_que particle:entendre
  mettre (l'accent): pp:sur particle:l'accent
  narrer: np
  notifier: np np_que
  orienter (vers): np_pp:vers
  paraphraser: np
  préciser: intr np que wh dat_que np_dat
  préconiser: np
  prôner: np
  redemander: np
  redire: np np_dat que dat_que dat_wh
  référencer: np
  (se) référer: pp:à reflexive
  reformuler: np
  réfuter: np
  réitérer: np
  relater: np
  reparler: intr pp:de
  répliquer: intr que
  répondre (de): {is: pp:de, cost: 0.8}
  résumer: intr np
  rétorquer: que
  rétracter: np
  solliciter: np np_inf:à
  souligner: np que
  sous-entendre: np que
  spécifier: np que wh
  (se) targuer: pp:de inf:de reflexive
  transcrire: np
  (se) vanter: intr pp:de inf:de que reflexive
