# French verbs: motion.
format: 1

verbs:
  aborder: intr np
  aboutir: pp:à
  accompagner: np
  (s')affaisser: intr reflexive
  aller (à pied): intr être particle:à_pied
  (s')allonger: intr reflexive
  approcher: intr pp:de np
  (s')approcher: intr pp:de reflexive
  (s')asseoir: intr reflexive
  atteindre: np
  atterrir: intr
  avancer: intr np
  bouger: intr np
  chevaucher: intr np
  choir: {is: intr, cost: 1}
  conduire (à): {is: pp:à, cost: 0.5}
  couler: intr np
  courir: intr np purpose
  courir (après): pp:après
  craquer: intr np
  croiser: intr np
  déguerpir: intr
  (se) démarquer: intr pp:de reflexive
  déménager: intr
  (se) dépêcher: intr inf:de reflexive
  déplacer: np
  (se) déplacer: intr reflexive
  détaler: intr
  diriger: np intr
  (se) diriger: intr pp:vers reflexive
  (se) distinguer: intr pp:de reflexive
  (se) dresser: intr reflexive
  (s')écarter: intr reflexive
  (s')échapper: intr pp:de reflexive
  écraser: np
  (s')éloigner: intr pp:de reflexive
  emménager: intr
  émouvoir: np
  enfoncer: np
  (s')enfoncer: intr reflexive
  (s')enfoncer (dans): pp:dans reflexive
  (s')enfuir: intr pp:de reflexive
  (s')envoler: intr reflexive
  escalader: np
  être (debout): intr state particle:debout
  (s')évader: intr pp:de reflexive
  faire (du ski): intr particle:du_ski
  faire (du vélo): intr particle:du_vélo
  faire (la queue): intr particle:la_queue
  faire (voler): intr np particle:voler
  flotter: intr
  franchir: intr np
  fuir: intr np
  garer: np
  (se) garer: intr reflexive
  glisser: intr np
  grimper: intr np
  guider: np
  lambiner: intr
  marcher (sur): pp:sur
  mener: intr np
  mener (à): pp:à
  monter (à cheval): intr être particle:à_cheval
  nager: intr
  parvenir: pp:à inf:à être
  passer (à autre chose): intr être particle:à_autre_chose
  piloter: np
  plonger: intr np
  pondre: np
  porter: np
  poursuivre: np intr
  (se) pousser: intr reflexive
  prendre (l'avion): intr particle:l'avion
  (se) présenter: intr pp:à reflexive
  (se) presser: intr reflexive
  promener: np
  (se) promener: intr reflexive
  (se) rasseoir: intr reflexive
  reculer: intr np
  redescendre: intr np être
  (se) redresser: intr reflexive
  (se) relever: intr reflexive
  rentrer (à pied): intr être particle:à_pied
  ressortir: intr être
  rester (debout): intr être particle:debout
  retomber: intr être
  (se) retourner: intr reflexive
  réussir: intr np inf:à
  rouler: intr np
  sauter: intr np pp:de
  (se) sauver: intr reflexive
  (se) situer: intr state reflexive
  skier: intr
  sombrer: intr
  sombrer (dans): pp:dans
  souffler: intr np
  stationner: intr np
  supporter: np inf:de want
  (se) tenir: intr reflexive
  (se) tenir (tranquille): intr particle:tranquille reflexive
  tomber: intr être
  tomber (sur): pp:sur être
  tourner: intr np
  (se) tourner (corps): intr reflexive
  transporter: np
  traverser: intr np
  trembler: intr
  (se) trouver: intr state reflexive adj
  voler: intr
  voyager: intr
