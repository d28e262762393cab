# English and French verbs: motion.
format: 1

verbs:
  accompany: accompagner
  approach: s'approcher
  arrive: arriver
  blow: souffler
  carry: porter, transporter
  chase, pursue: poursuivre
  climb: [grimper, escalader, {fr: monter, cost: {fr-en: 1}}]
  come: venir
  come back: revenir, rentrer
  come in, go in: {fr: entrer, cost: {fr-en: 1}}
  cross: traverser
  descend: {fr: descendre, cost: {fr-en: 2}}
  dive: plonger
  drive: conduire
  enter: entrer
  escape: s'échapper
  fall: tomber
  flee: fuir
  float: flotter
  fly: voler
  follow: suivre
  get up, stand up: se lever
  go: aller
  go away: {fr: partir, cost: {fr-en: 1}}
  go back: retourner
  go down, come down: descendre
  go out, come out, get out: sortir
  go up: monter
  guide: guider
  hurry, hurry up: se dépêcher
  jump: sauter
  land: atterrir
  lead: mener
  leave: [partir, quitter, {fr: laisser, cost: {fr-en: 1}}]
  lie down: s'allonger, se coucher
  move: bouger, déplacer, déménager
  park: garer, se garer
  pass: passer
  pilot: piloter
  reach: atteindre
  return:
    - {fr: revenir, cost: {fr-en: 1}}
    - {fr: retourner, cost: {fr-en: 1}}
    - {fr: rendre, cost: {fr-en: 1}}
  roll: rouler
  run: courir
  run away: s'enfuir
  sink, flow: couler
  sit, sit down: s'asseoir
  ski: skier
  slip, slide: glisser
  stand: se tenir
  swim: nager
  take out: {fr: sortir, cost: {fr-en: 2}}
  travel: voyager
  tremble: trembler
  turn: tourner
  turn around: se retourner
  walk: marcher, promener, se promener
