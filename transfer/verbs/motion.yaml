# English and French verbs: motion.
format: 1

verbs:
  accompany: accompagner
  approach: s'approcher, approcher, aborder
  back up: {fr: reculer, cost: {fr-en: 2}}
  blow: souffler
  blow out: [{fr: souffler, cost: {fr-en: 1}}, {fr: éteindre, cost: {fr-en: 2}}]
  carry: porter, transporter
  chase, pursue: poursuivre
  climb: [grimper, escalader, {fr: monter, cost: {fr-en: 1}}]
  climb up: [{fr: grimper, cost: {fr-en: 1}}, {fr: monter, cost: {fr-en: 2}}]
  cross: traverser
  descend: {fr: descendre, cost: {fr-en: 2}}
  dive: plonger
  drive: [conduire, {fr: rouler, cost: {fr-en: 1}}]
  drive away: [{fr: chasser, cost: {fr-en: 1}}, {fr: partir, only: en-fr}]
  drive make: {fr: rendre adjectif, cost: {fr-en: 1}}
  escape: [s'échapper, {fr: s'évader, cost: {en-fr: 1}}]
  fall for: craquer
  fall out: {fr: tomber, cost: {fr-en: 2}}
  fall over: {fr: tomber, cost: {fr-en: 2}}
  fall, fall down, fall off: tomber
  flee: fuir
  float: flotter
  flow: {fr: couler, cost: {fr-en: 1}}
  fly: [voler, prendre l'avion, {fr: piloter, cost: {fr-en: 1}}, faire voler]
  fly away: s'envoler
  follow: suivre
  guide: guider
  head: se diriger
  hurry: se dépêcher, se presser
  hurry up: {fr: se dépêcher, cost: {fr-en: 1}}
  jump: [sauter, {fr: bondir, cost: {fr-en: 1}}]
  land: atterrir
  lay: [{fr: poser, cost: {fr-en: 2}}, pondre, {fr: étendre, cost: {fr-en: 1}}]
  lay down: [{fr: poser, cost: {fr-en: 2}}, {fr: déposer, cost: {fr-en: 2}}]
  lay off: {fr: licencier, cost: {fr-en: 2}}
  lead: [mener, {fr: conduire, cost: {fr-en: 1}}, {fr: diriger, cost: {fr-en: 2}}]
  lead to: [mener à, {fr: aboutir, cost: {en-fr: 1}}]
  lie down: [s'allonger, {fr: se coucher, cost: {fr-en: 1}}]
  lie recline:
    - {fr: s'allonger, cost: {fr-en: 1}}
    - se trouver
    - {fr: reposer, cost: {fr-en: 2}}
    - {fr: s'étendre, cost: {fr-en: 2}}
  move: [bouger, déplacer, déménager, se déplacer, émouvoir, {fr: remuer, cost: {fr-en: 1}}]
  move forward: avancer
  move in: emménager
  move on: [{fr: avancer, cost: {fr-en: 1}}, passer à autre chose]
  move out, move away: {fr: déménager, cost: {fr-en: 1}}
  move over, step aside, stand aside: s'écarter, se pousser
  park: garer, se garer
  pass:
    - passer
    - {fr: réussir, cost: {fr-en: 2}}
    - {fr: dépasser, cost: {fr-en: 1}}
    - {fr: doubler, cost: {fr-en: 1}}
    - {fr: adopter, cost: {fr-en: 1}}
    - {fr: réussir, if_en: "(x :ARG2 (y / exam.n|examination.n|test.n))", only: en-fr, cost: -6}
  pass by: {fr: passer, cost: {fr-en: 2}}
  pass on: {fr: transmettre, cost: {fr-en: 1}}
  pass out: [{fr: s'évanouir, cost: {fr-en: 1}}, {fr: perdre connaissance, cost: {fr-en: 1}}]
  pass through: {fr: traverser, cost: {fr-en: 2}}
  pilot: piloter
  reach:
    - atteindre
    - {fr: joindre, cost: {fr-en: 2}}
    - {fr: parvenir, cost: {fr-en: 2}}
    - fr: parvenir
      if_en: "(x :ARG2 (y / agreement.n|conclusion.n))"
      if_fr: "(x :ARG2 (y / accord.n|conclusion.n|décision.n))"
      cost: {en-fr: -4, fr-en: -1}
  ride: [{fr: monter, cost: {fr-en: 2}}, chevaucher, {fr: prendre, only: en-fr}]
  ride a bicycle, ride a bike: faire du vélo
  ride a horse: monter à cheval
  roll: rouler
  run:
    - courir, diriger
    - {fr: gérer, cost: {fr-en: 2}}
    - {fr: fonctionner, cost: {fr-en: 1}}
    - {fr: couler, cost: {fr-en: 2}}
    - fr: diriger
      if_en: "(x :ARG2 (y / business.n|company.n|country.n|hotel.n|restaurant.n|shop.n|store.n))"
      only: en-fr
      cost: -6
  run across: {fr: tomber sur, cost: {fr-en: 2}}
  run after: [courir après, {fr: poursuivre, cost: {fr-en: 2}}]
  run away: [s'enfuir, {fr: fuir, cost: {fr-en: 1}}, se sauver]
  run for: se présenter
  run into: [tomber sur, {fr: rencontrer, cost: {fr-en: 1}}, {fr: heurter, cost: {fr-en: 1}}]
  run off: {fr: s'enfuir, cost: {fr-en: 2}}
  run over: [écraser, {fr: renverser, cost: {fr-en: 2}}]
  sink: couler, sombrer
  sit still: {fr: se tenir tranquille, cost: {en-fr: 1, fr-en: 2}}
  sit up: se redresser
  sit, sit down: s'asseoir
  ski: skier, faire du ski
  slip, slide: glisser
  stand: se tenir, être debout, rester debout
  stand back: {fr: reculer, cost: {fr-en: 2}}
  stand bear: supporter
  stand by: {fr: soutenir, cost: {fr-en: 1}}
  stand for: [{fr: représenter, cost: {fr-en: 1}}, {fr: signifier, cost: {fr-en: 1}}]
  stand in line, wait in line, line up: faire la queue
  stand out: se démarquer, se distinguer
  stand still, hold still, keep still: {fr: se tenir tranquille, cost: {en-fr: 1}}
  stand up: {fr: se lever, cost: {fr-en: 1}}
  stand up for: {fr: défendre, cost: {fr-en: 1}}
  step: {fr: marcher, cost: {fr-en: 1}}
  step back, move back, back off: reculer
  step down: {fr: démissionner, cost: {fr-en: 2}}
  step forward: {fr: s'avancer, cost: {fr-en: 1}}
  step in: {fr: intervenir, cost: {fr-en: 1}}
  step on: marcher sur
  swim: nager
  travel: [voyager, {fr: parcourir, cost: {fr-en: 1}}]
  tremble: trembler
  turn: tourner, se tourner corps
  turn around: se retourner
  walk: marcher, promener, se promener, aller à pied
  walk around: {fr: se promener, cost: {fr-en: 2}}
  walk away: [s'éloigner, {fr: partir, cost: {fr-en: 2}}]
  walk by: {fr: passer, cost: {fr-en: 2}}
  walk home: rentrer à pied
  walk in: {fr: entrer, cost: {fr-en: 2}}
  walk into: {fr: entrer, cost: {fr-en: 2}}
  walk out: [{fr: sortir, cost: {fr-en: 2}}, {fr: sortir de, cost: {fr-en: 2}}]
