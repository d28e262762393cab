# French verbs: motion.
format: 1

verbs:
  aborder: intr np
  aboutir: pp:à
  accompagner: np
  aller (à pied): intr être particle:à_pied
  (s')allonger: intr reflexive
  approcher: intr pp:de
  (s')approcher: intr pp:de reflexive
  (s')asseoir: intr reflexive
  atteindre: np
  atterrir: intr
  (se) baisser: intr reflexive
  bondir: intr
  bouger: intr np
  chevaucher: intr np
  circuler: intr
  conduire: intr np
  couler: intr np
  courir: intr np purpose
  courir (après): pp:après
  craquer: intr pp:pour
  (se) démarquer: intr pp:de reflexive
  déménager: intr
  (se) dépêcher: intr inf:de reflexive
  déplacer: np
  (se) diriger: intr pp:vers reflexive
  doubler: intr np np_dat
  (s')écarter: intr reflexive
  échapper: dat
  (s')échapper: intr pp:de reflexive
  écraser: np
  emménager: intr
  émouvoir: np
  (s')enfuir: intr pp:de reflexive
  (s')envoler: intr reflexive
  escalader: np
  étendre: np
  être (debout): intr state particle:debout
  (s')évader: intr pp:de reflexive
  faire (du ski): intr particle:du_ski
  faire (du vélo): intr particle:du_vélo
  faire (la queue): intr particle:la_queue
  faire (voler): intr np particle:voler
  flotter: intr
  fuir: intr np
  garer: np
  (se) garer: intr reflexive
  glisser: intr np
  grimper: intr np
  guider: np
  intervenir: intr être
  laisser: np let np_dat np_adj
  marcher: intr
  marcher (sur): pp:sur
  mener: intr np
  mener (à): pp:à
  monter (à cheval): intr être particle:à_cheval
  nager: intr
  parcourir: np
  passer: intr np np_dat purpose être
  passer (à autre chose): intr être particle:à_autre_chose
  pénétrer: intr pp:dans
  perdre (connaissance): intr particle:connaissance
  piloter: np
  plonger: intr np
  pondre: np
  porter: np
  poursuivre: np
  (se) pousser: intr reflexive
  prendre (l'avion): intr particle:l'avion
  (se) presser: intr reflexive
  promener: np
  (se) promener: intr reflexive
  provenir: intr pp:de être state
  reculer: intr np
  (se) redresser: intr reflexive
  remuer: intr np
  (se) rendre: intr pp:à reflexive
  rentrer (à pied): intr être particle:à_pied
  rester (debout): intr être particle:debout
  (se) retourner: intr reflexive
  rouler: intr np
  sauter: intr np
  (se) sauver: intr reflexive
  skier: intr
  sombrer: intr
  souffler: intr np
  subir: np
  suivre: {is: intr np, cost: 0.7}
  surmonter: np
  (se) tenir: intr reflexive
  (se) tenir (tranquille): intr particle:tranquille reflexive
  tomber: intr être
  tomber (sur): pp:sur être
  tourner: intr np
  transmettre: np np_dat
  transporter: np
  traverser: intr np
  trembler: intr
  (se) trouver: intr state reflexive
  voler: intr
  voyager: intr
