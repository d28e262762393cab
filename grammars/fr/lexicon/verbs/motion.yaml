# French verbs: motion.
format: 1

verbs:
  accompagner: np
  aller: intr être
  (s')allonger: intr reflexive
  (s')approcher: intr pp:de reflexive
  arriver: intr être
  (s')asseoir: intr reflexive
  atteindre: np
  atterrir: intr
  bouger: intr
  conduire: intr np
  (se) coucher: intr reflexive
  couler: intr
  courir: intr
  déménager: intr
  (se) dépêcher: intr reflexive
  déplacer: np
  descendre: intr np être
  (s')échapper: intr reflexive
  (s')enfuir: intr reflexive
  entrer: intr pp:dans être
  escalader: np
  flotter: intr
  fuir: intr np
  garer: np
  (se) garer: intr reflexive
  glisser: intr
  grimper: intr
  guider: np
  laisser: np let
  (se) lever: intr reflexive
  marcher: intr
  mener: np
  monter: intr np être
  nager: intr
  partir: intr être
  passer: intr np np_dat être
  piloter: np
  plonger: intr
  porter: np
  poursuivre: np
  promener: np
  (se) promener: intr reflexive
  quitter: np
  rentrer: intr être
  retourner: intr être
  (se) retourner: intr reflexive
  revenir: intr être
  rouler: intr
  sauter: intr
  skier: intr
  sortir: intr np être
  souffler: intr
  suivre: intr np
  (se) tenir: intr reflexive
  tomber: intr être
  tourner: intr np
  transporter: np
  traverser: intr np
  trembler: intr
  venir: intr être
  voler: intr
  voyager: intr
