# French verbs: talk.
format: 1

verbs:
  adresser: np np_dat
  (s')adresser: pp:à reflexive
  alerter: np
  aviser: np np_que
  cancaner: intr
  citer: np
  clarifier: np
  commenter: intr np
  concéder: np que
  conjuguer: np
  conter: np
  contredire: np
  converser: intr pp:avec
  définir: np
  délirer: intr
  dépeindre: np
  détailler: np
  dicter: np np_dat
  divaguer: intr
  énoncer: np que wh
  (s')entretenir: intr pp:avec reflexive
  faire (allusion): pp:à particle:allusion
  faire (référence): pp:à particle:référence
  faire (un commentaire): intr pp:sur particle:un_commentaire
  généraliser: intr
  insinuer: np que
  interpréter: intr np
  interpréter (de travers): np particle:de_travers
  invoquer: np
  laisser (entendre): que particle:entendre
  mettre (l'accent): pp:sur particle:l'accent
  narrer: np
  notifier: np np_que
  paraphraser: np
  préconiser: np
  prôner: np
  (se) rapporter: pp:à state reflexive
  (se) référer: pp:à reflexive
  reformuler: np
  réfuter: np
  réitérer: np
  relater: np
  répliquer: intr que
  répondre (de): pp:de
  résumer: intr np
  rétorquer: que
  rétracter: np
  solliciter: np np_inf:à
  sous-entendre: np que
  spécifier: np que wh
  transcrire: np
