# English and French verbs: motion.
format: 1

verbs:
  accompany: accompagner
  approach: [{fr: s'approcher, cost: {fr-en: -0.3}}, approcher, aborder]
  back up:
    - {fr: reculer, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: appuyer thèse, mainly: fr-en, cost: -1}
  blow: souffler
  blow out:
    - {fr: souffler, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: éteindre, cost: {en-fr: -0.7, fr-en: 2}}
  bolt: [{fr: verrouiller, cost: {fr-en: 1}}, détaler]
  carry:
    - {fr: porter, cost: {fr-en: 1}}
    - transporter
    - fr: porter
      if_fr: "(x :ARG2 (y / bagage.n|boîte.n|bébé.n|carton.n|fardeau.n|panier.n|paquet.n|\
        parapluie.n|sac.n|valise.n))"
      mainly: fr-en
      cost: -1
  chase, pursue: [poursuivre, {fr: pourchasser, mainly: fr-en}]
  clear off:
    - {fr: dégager, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: déguerpir, cost: {en-fr: -0.7}}
    - {fr: se casser partir, mainly: fr-en, cost: 0.5, if_fr: "(x :mood imperative)"}
  climb:
    - grimper
    - escalader
    - {fr: monter, cost: {fr-en: 1}}
    - {fr: grimper à, mainly: fr-en, cost: -1}
  climb up:
    - {fr: grimper, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: monter, cost: {en-fr: -0.7, fr-en: 2}}
  cross: [traverser, franchir, {fr: croiser, cost: {fr-en: 1}}]
  dawdle: [{fr: traîner, cost: {fr-en: 2}}, lambiner]
  descend: {fr: descendre, cost: {fr-en: 2}}
  dive: plonger
  drive: [conduire, {fr: rouler, cost: {fr-en: 1}}]
  drive away:
    - {fr: chasser, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: partir, mainly: en-fr, cost: -0.7}
  drive in: enfoncer
  drive make: {fr: rendre adjectif, cost: {fr-en: 1}}
  escape: [{fr: s'échapper, cost: {fr-en: -0.3}}, {fr: s'évader, cost: {en-fr: 1, fr-en: -0.3}}]
  fall: tomber, choir
  fall back: {fr: retomber, cost: {en-fr: -0.7}}
  fall down, fall off: {fr: tomber, cost: {fr-en: 1}}
  fall for: [{fr: craquer pour, cost: {fr-en: -0.5}}, {fr: se laisser avoir, cost: {fr-en: 1}}]
  fall out: {fr: tomber, cost: {en-fr: -0.7, fr-en: 2}}
  fall over: {fr: tomber, cost: {en-fr: -0.7, fr-en: 2}}
  flee: fuir
  float: flotter
  flow: {fr: couler, cost: {fr-en: 1}}
  fly:
    - voler
    - {fr: prendre l'avion, cost: {fr-en: -0.3}}
    - {fr: piloter, cost: {fr-en: 1}}
    - faire voler
  fly away: {fr: s'envoler, cost: {en-fr: -0.7, fr-en: -0.3}}
  follow:
    - suivre
    - {fr: s'ensuivre, cost: {fr-en: 0.7}}
    - {fr: se succéder, mainly: fr-en, cost: -0.3}
  get back up: {fr: se relever, cost: -0.3}
  go back down: {fr: redescendre, cost: {en-fr: -0.3}}
  go back out: {fr: ressortir, cost: {en-fr: -0.3}}
  guide: guider
  head: {fr: se diriger, cost: {fr-en: -0.3}}
  hurry:
    - {fr: se dépêcher, cost: {fr-en: -0.3}}
    - {fr: se presser, cost: {fr-en: -0.3}}
    - {fr: se grouiller, mainly: fr-en, cost: -0.3}
    - {fr: se magner, mainly: fr-en, cost: -0.3}
  hurry up: {fr: se dépêcher, cost: {en-fr: -0.7, fr-en: 0.7}}
  jump: [sauter, {fr: bondir, cost: {fr-en: 1}}, {fr: se jeter, mainly: fr-en, cost: -0.3}]
  land: atterrir
  lay: [{fr: poser, cost: {fr-en: 2}}, pondre, {fr: étendre, cost: {fr-en: 1}}]
  lay down:
    - {fr: poser, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: déposer, cost: {en-fr: -0.7, fr-en: 2}}
  lay off: {fr: licencier, cost: {en-fr: -0.7, fr-en: 2}}
  lead: [mener, {fr: conduire, cost: {fr-en: 1}}, {fr: diriger, cost: {fr-en: 2}}]
  lead to:
    - {fr: mener à, cost: {en-fr: -1, fr-en: -0.3}}
    - aboutir, conduire à
  lie down: [{fr: s'allonger, cost: {fr-en: -0.3}}, {fr: se coucher, cost: {fr-en: 0.7}}]
  lie recline:
    - {fr: s'allonger, cost: {fr-en: 0.7}}
    - {fr: se trouver, cost: {fr-en: -0.3}}
    - {fr: reposer, cost: {fr-en: 2}}
    - {fr: s'étendre, cost: {fr-en: 1.7}}
    - {fr: se situer, cost: {fr-en: -0.3}}
  line up: {fr: faire la queue, cost: {en-fr: -0.7, fr-en: 1.7}}
  motion: {fr: faire signe, cost: {fr-en: 2}}
  move:
    - bouger
    - déplacer
    - {fr: déménager, cost: {fr-en: -0.3}}
    - {fr: se déplacer, cost: {fr-en: -0.3}}
    - émouvoir
    - {fr: remuer, cost: {fr-en: 1}}
    - {fr: se mouvoir, mainly: fr-en, cost: -0.3}
  move forward: {fr: avancer, cost: {en-fr: -0.7}}
  move in: emménager
  move on: [{fr: avancer, cost: {fr-en: 1}}, {fr: passer à autre chose, cost: {fr-en: -0.3}}]
  move out, move away: {fr: déménager, cost: {en-fr: -0.7, fr-en: 1}}
  move over, step aside, stand aside:
    - {fr: s'écarter, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se pousser, cost: {en-fr: -0.7, fr-en: -0.3}}
  park: [garer, {fr: se garer, cost: {fr-en: -0.3}}, stationner]
  pass:
    - passer
    - {fr: réussir, cost: {fr-en: 2}}
    - {fr: dépasser, cost: {fr-en: 1}}
    - {fr: doubler, cost: {fr-en: 1}}
    - {fr: adopter, cost: {fr-en: 1}}
    - {fr: réussir, mainly: en-fr, cost: -6, if_en: "(x :ARG2 (y / exam.n|examination.n|test.n))"}
    - fr: réussir à
      mainly: fr-en
      cost: -0.3
      if_fr: "(x :ARG2 (y / examen.n|test.n|concours.n|épreuve.n))"
  pass by: {fr: passer, cost: {fr-en: 2}}
  pass on: {fr: transmettre, cost: {fr-en: 1}}
  pass out:
    - {fr: s'évanouir, cost: {en-fr: -0.7, fr-en: 0.7}}
    - {fr: perdre connaissance, cost: {en-fr: -0.7, fr-en: 1}}
  pass through: {fr: traverser, cost: {en-fr: -1, fr-en: 2}}
  pilot: piloter
  reach:
    - atteindre
    - {fr: "joindre, parvenir", cost: {fr-en: 2}}
    - fr: parvenir
      if_en: "(x :ARG2 (y / agreement.n|conclusion.n))"
      if_fr: "(x :ARG2 (y / accord.n|conclusion.n|décision.n))"
      cost: {en-fr: -4, fr-en: -1}
  ride: [{fr: monter, cost: {fr-en: 2}}, chevaucher, {fr: prendre, mainly: en-fr}]
  ride a bicycle, ride a bike: {fr: faire du vélo, cost: {en-fr: -1, fr-en: -0.3}}
  ride a horse: {fr: monter à cheval, cost: {en-fr: -1, fr-en: -0.3}}
  roll: rouler
  run:
    - courir, diriger
    - {fr: gérer, cost: {fr-en: 2}}
    - {fr: fonctionner, cost: {fr-en: 1}}
    - {fr: couler, cost: {fr-en: 2}}
    - fr: diriger
      if_en: "(x :ARG2 (y / business.n|company.n|country.n|hotel.n|restaurant.n|shop.n|store.n))"
      mainly: en-fr
      cost: -6
  run across: {fr: tomber sur, cost: {en-fr: -0.3, fr-en: 1.7}}
  run after: [{fr: courir après, cost: -0.3}, {fr: poursuivre, cost: {en-fr: -0.3, fr-en: 2}}]
  run away:
    - {fr: s'enfuir, cost: {fr-en: -0.3}}
    - {fr: fuir, cost: {fr-en: 1}}
    - {fr: se sauver, cost: {fr-en: -0.3}}
    - {fr: prendre la fuite, cost: {fr-en: 0.7}}
  run for:
    - fr: se présenter
      cost: -0.3
      if_fr: "(x :ARG2 (y / élection.n|présidence.n|mairie.n|poste.n))"
  run into:
    - {fr: tomber sur, cost: -0.3}
    - {fr: "rencontrer, heurter", cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: croiser, cost: {en-fr: -0.3}}
  run off: {fr: s'enfuir, cost: {fr-en: 1.7}}
  run over: [écraser, {fr: renverser, cost: {fr-en: 2}}]
  sink: couler, sombrer
  sink in: {fr: s'enfoncer, cost: {fr-en: -0.3}}
  sink into:
    - s'enfoncer dans, sombrer dans
    - fr: sombrer dans
      mainly: en-fr
      cost: -3
      if_en: "(x :ARG2 (y / chaos.n|despair.n|depression.n|poverty.n|oblivion.n|madness.n))"
  sit back down: {fr: se rasseoir, cost: {en-fr: -1, fr-en: -0.3}}
  sit still: {fr: se tenir tranquille, cost: {fr-en: 1.7}}
  sit up: {fr: se redresser, cost: {en-fr: -0.7, fr-en: -0.3}}
  sit, sit down: {fr: s'asseoir, cost: {fr-en: -0.3}}
  ski: [skier, {fr: faire du ski, cost: {fr-en: -0.3}}]
  slip, slide: glisser
  slump: {fr: s'affaisser, cost: {fr-en: -0.3}}
  stand:
    - {fr: se tenir, cost: {fr-en: -0.3}}
    - être debout
    - rester debout
    - {fr: se dresser, cost: {fr-en: -0.3}}
    - {fr: se placer, mainly: fr-en, cost: -0.3}
  stand back: {fr: reculer, cost: {fr-en: 2}}
  stand bear: supporter
  stand by: {fr: soutenir, cost: {fr-en: 1}}
  stand for: {fr: "représenter, signifier", cost: {en-fr: -0.3, fr-en: 1}}
  stand in line, wait in line: {fr: faire la queue, cost: {en-fr: -1, fr-en: -0.3}}
  stand out:
    - {fr: se démarquer, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se distinguer, cost: {en-fr: -0.7, fr-en: -0.3}}
  stand still, hold still, keep still: {fr: se tenir tranquille, cost: {en-fr: 0.7, fr-en: -0.3}}
  stand up: {fr: se lever, cost: {en-fr: -0.7, fr-en: 0.7}}
  stand up for: {fr: défendre, cost: {en-fr: -0.7, fr-en: 1}}
  step: {fr: marcher, cost: {fr-en: 1}}
  step back, move back, back off: {fr: reculer, cost: {en-fr: -0.7, fr-en: -1.3}}
  step down: {fr: démissionner, cost: {en-fr: -0.7, fr-en: 2}}
  step forward: {fr: s'avancer, cost: {en-fr: -0.7, fr-en: 0.7}}
  step in: {fr: intervenir, cost: {fr-en: 1}}
  step on: {fr: marcher sur, cost: -0.3}
  swim: nager
  travel: [voyager, {fr: parcourir, cost: {fr-en: 1}}]
  tremble: trembler
  turn: [tourner, {fr: se tourner corps, cost: {fr-en: -0.3}}]
  turn around: {fr: se retourner, cost: {fr-en: -0.3}}
  walk: [marcher, promener, {fr: "se promener, aller à pied", cost: {fr-en: -0.3}}]
  walk around: {fr: se promener, cost: {fr-en: 1.7}}
  walk away:
    - {fr: s'éloigner, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: partir, cost: {en-fr: -0.7, fr-en: 2}}
  walk by: {fr: passer, cost: {fr-en: 2}}
  walk home:
    - {fr: rentrer à pied, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: raccompagner, cost: {en-fr: -1, fr-en: 2}}
  walk in: {fr: entrer, cost: {fr-en: 2}}
  walk into: {fr: entrer, cost: {en-fr: -1, fr-en: 2}}
  walk out:
    - {fr: sortir, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: sortir de, cost: {en-fr: -0.7, fr-en: 1.7}}
