# English and French verbs: placing.
format: 1

verbs:
  attach: [{fr: attacher, cost: {fr-en: 1}}, joindre]
  carry away: emporter
  carry on: {fr: continuer, cost: {fr-en: 2}}
  carry out: [{fr: exécuter, cost: {fr-en: 1}}, effectuer, {fr: réaliser, cost: {fr-en: 1}}]
  catch:
    - attraper
    - {fr: "prendre, surprendre", cost: {fr-en: 1}}
    - {fr: saisir, cost: {fr-en: 2}}
    - choper
    - {fr: prendre, if_en: "(x :ARG2 (y / bus.n|plane.n|taxi.n|train.n))", mainly: en-fr, cost: -6}
  catch cold, catch a cold:
    - {fr: attraper froid, cost: -1.5}
    - {fr: s'enrhumer, cost: {en-fr: -1.5, fr-en: -0.3}}
  catch fire: {fr: prendre feu, cost: -1.5}
  catch sight: {fr: apercevoir, cost: {en-fr: -1.5}}
  catch up: [rattraper, {fr: se rattraper, cost: {fr-en: -0.3}}]
  cling: [{fr: s'accrocher, cost: {fr-en: 1.7}}, {fr: se cramponner, cost: {fr-en: -0.3}}]
  clutch, grip: [agripper, {fr: serrer, cost: {fr-en: 1}}]
  drop:
    - laisser tomber
    - {fr: lâcher, cost: {fr-en: 1}}
    - faire tomber
    - {fr: baisser, cost: {fr-en: 2}}
    - {fr: tomber, mainly: en-fr}
    - {fr: déposer, cost: {fr-en: 2}}
  drop by, drop in: {fr: passer, cost: {fr-en: 1}}
  drop off: déposer
  drop out: {fr: abandonner, cost: {fr-en: 2}}
  fasten: [{fr: attacher, cost: {fr-en: 2}}, boucler]
  fling: [{fr: lancer, cost: {fr-en: 2}}, {fr: projeter, cost: {fr-en: 1}}]
  grab, seize, grasp: saisir
  hang: accrocher, pendre, suspendre
  hang around, drag: {fr: traîner, cost: {fr-en: 1}}
  hang on:
    - {fr: tenir bon, cost: {fr-en: -1.5}}
    - {fr: s'accrocher, cost: {fr-en: 0.7}}
    - {fr: attendre, mainly: en-fr}
  hang out: [traîner, {fr: sortir, cost: {fr-en: 2}}]
  hang up: raccrocher
  haul: {fr: "tirer, transporter", cost: {fr-en: 2}}
  hoist: hisser
  hold:
    - tenir, détenir
    - {fr: "contenir, organiser, retenir", cost: {fr-en: 1}}
    - fr: retenir
      if_en: "(x :ARG2 (y / breath.n))"
      if_fr: "(x :ARG2 (y / respiration.n|souffle.n))"
      cost: {en-fr: -6, fr-en: -1}
  hold back: retenir
  hold on: [{fr: "patienter, tenir bon", cost: {fr-en: 1}}, {fr: attendre, mainly: en-fr}]
  hold on to: {fr: s'accrocher, cost: {fr-en: -0.3}}
  hold out: tendre
  hold up: [{fr: retarder, cost: {fr-en: 1}}, braquer]
  hook: {fr: accrocher, cost: {fr-en: 2}}
  hurl: {fr: "lancer, projeter", cost: {fr-en: 2}}
  insert: insérer
  lean: [{fr: se pencher, cost: {fr-en: -0.3}}, {fr: s'appuyer, cost: {fr-en: 0.7}}, pencher]
  lean on: {fr: s'appuyer, cost: -0.3}
  lift: soulever
  lift up: {fr: soulever, cost: {fr-en: 2}}
  misplace, mislay: {fr: égarer, cost: {fr-en: 1}}
  pick:
    - {fr: choisir, cost: {fr-en: 1}}
    - cueillir
    - fr: cueillir
      if_en: "(x :ARG2 (y / apple.n|berry.n|cherry.n|flower.n|fruit.n|mushroom.n|rose.n|\
        strawberry.n))"
      mainly: en-fr
      cost: -3
  pick on: {fr: "harceler, embêter", cost: {en-fr: -0.3, fr-en: 1}}
  pick out: {fr: choisir, cost: {fr-en: 2}}
  pick up:
    - ramasser
    - {fr: prendre, mainly: en-fr}
    - {fr: "décrocher, récupérer", cost: {fr-en: 1}}
    - {fr: passer prendre, cost: {fr-en: -1.5}}
    - {fr: aller chercher, cost: {fr-en: 2}}
    - venir chercher
  pile, pile up: [empiler, {fr: entasser, cost: {fr-en: 1}}, {fr: s'accumuler, cost: {fr-en: 0.7}}]
  place: placer
  press: appuyer, presser
  pull: tirer
  pull down: [{fr: démolir, cost: {fr-en: 1}}, {fr: baisser, cost: {fr-en: 2}}]
  pull off: [{fr: réussir, cost: {fr-en: 2}}, {fr: retirer, mainly: en-fr}]
  pull out:
    - arracher
    - {fr: retirer, cost: {fr-en: 1}}
    - {fr: se retirer, cost: {fr-en: 0.7}}
    - {fr: extirper, cost: {fr-en: 1}}
  pull over: [{fr: se garer, cost: {fr-en: 0.7}}, {fr: se ranger, cost: {fr-en: -0.3}}]
  pull up: remonter
  push: [pousser, {fr: appuyer, mainly: en-fr}]
  put: [mettre, poser, {fr: placer, cost: {fr-en: 1}}, foutre, ficher]
  put an end: [{fr: mettre fin, cost: -1.5}, {fr: mettre un terme, cost: -1.5}]
  put aside, set aside: {fr: mettre de côté, cost: {fr-en: -1.5}}
  put at risk: {fr: mettre en danger, cost: {en-fr: -1.5, fr-en: 1.7}}
  put back: remettre
  put down: {fr: "poser, reposer, déposer", cost: {fr-en: 1}}
  put forward: {fr: "avancer, proposer", cost: {fr-en: 2}}
  put in: [{fr: mettre, mainly: en-fr}, {fr: installer, mainly: en-fr}]
  put in danger: {fr: mettre en danger, cost: {en-fr: -1.5, fr-en: 1.7}}
  put in order: {fr: mettre en ordre, cost: -1.5}
  put in place: {fr: mettre en place, cost: -1.5}
  put into practice: {fr: mettre en pratique, cost: -1.5}
  put off: {fr: "remettre, reporter, repousser", cost: {fr-en: 1}}
  put on makeup: {fr: se maquiller, cost: {en-fr: -1.5, fr-en: -0.3}}
  put on weight: [{fr: prendre du poids, cost: -1.5}, {fr: grossir, cost: {en-fr: -1.5, fr-en: 1}}]
  put out: {fr: éteindre, cost: {fr-en: 1}}
  put pressure: {fr: faire pression, cost: {en-fr: -1.5, fr-en: 1}}
  put to sleep: {fr: endormir, cost: {en-fr: -1.5}}
  put together: [assembler, {fr: monter, cost: {fr-en: 2}}]
  put up: [{fr: supporter, cost: {fr-en: 2}}, {fr: tolérer, cost: {fr-en: 1}}]
  put up hang: {fr: "accrocher, héberger", cost: {fr-en: 1}}
  raise:
    - lever, élever
    - {fr: augmenter, cost: {fr-en: 2}}
    - {fr: soulever, cost: {fr-en: 1}}
    - relever
    - fr: élever
      if_en: "(x :ARG2 (y / cattle.n|chicken.n|child.n|daughter.n|family.n|kid.n|sheep.n|son.n|\
        voice.n))"
      mainly: en-fr
      cost: -6
  remove: [retirer, {fr: "enlever, supprimer, ôter", cost: {fr-en: 1}}]
  set:
    - {fr: mettre, cost: {fr-en: 2}}
    - {fr: "fixer, régler", cost: {fr-en: 1}}
    - {fr: poser, cost: {fr-en: 2}}
    - {fr: mettre, if_en: "(x :ARG2 (y / table.n))", mainly: en-fr, cost: -5}
  set an example: {fr: "donner l'exemple, montrer l'exemple", cost: -1.5}
  set fire, set on fire: {fr: mettre le feu, cost: -1.5}
  set foot: {fr: mettre les pieds, cost: -1.5}
  set free: {fr: libérer, cost: {en-fr: -1.5, fr-en: 1}}
  set off: [{fr: partir, cost: {fr-en: 2}}, {fr: déclencher, cost: {fr-en: 1}}]
  set out: [{fr: se mettre en route, cost: {fr-en: -1.5}}, {fr: partir, mainly: en-fr}]
  set sun:
    - {fr: se coucher, cost: {fr-en: 1.7}}
    - fr: se coucher
      if_en: "(x :ARG1 (y / sun.n))"
      if_fr: "(x :ARG1 (y / soleil.n))"
      cost: {en-fr: -2, fr-en: -1.3}
  set up:
    - {fr: installer, cost: {fr-en: 1}}
    - {fr: monter, cost: {fr-en: 2}}
    - {fr: établir, cost: {fr-en: 1}}
  stack: [{fr: "empiler, entasser", cost: {fr-en: 2}}, {fr: s'accumuler, cost: {fr-en: 1.7}}]
  stick: {fr: coller, cost: {fr-en: 1}}
  stick around: {fr: rester, cost: {fr-en: 2}}
  stick out: dépasser
  stick to: {fr: respecter, cost: {en-fr: -0.3, fr-en: 1}}
  switch off: {fr: "éteindre, couper", cost: {fr-en: 2}}
  switch on: {fr: allumer, cost: {fr-en: 2}}
  throw: jeter, lancer
  throw away: {fr: jeter, cost: {fr-en: 1}}
  throw out: [{fr: jeter, cost: {fr-en: 2}}, {fr: expulser, cost: {fr-en: 1}}]
  throw up: vomir
  tie: attacher, nouer, lier
  tie up: [ligoter, {fr: attacher, cost: {fr-en: 2}}]
  tilt, incline: [incliner, {fr: pencher, cost: {fr-en: 1}}]
  toss: {fr: "lancer, jeter", cost: {fr-en: 2}}
  turn away: {fr: se détourner, cost: {fr-en: -0.3}}
  turn back: {fr: faire demi-tour, cost: {fr-en: -1.5}}
  turn become: {fr: devenir, cost: {fr-en: 2}}
  turn change: transformer
  turn down: [{fr: baisser, cost: {fr-en: 2}}, {fr: "refuser, rejeter", cost: {fr-en: 1}}]
  turn in: {fr: "remettre, rendre, dénoncer", cost: {fr-en: 2}}
  turn into: [{fr: se transformer, cost: -0.3}, {fr: devenir, mainly: en-fr, cost: -0.3}]
  turn left: {fr: tourner à gauche, cost: -1.5}
  turn off:
    - éteindre
    - {fr: couper, cost: {fr-en: 2}}
    - {fr: fermer, mainly: en-fr}
    - {fr: s'éteindre, cost: {fr-en: 0.7}}
  turn on: [allumer, {fr: s'allumer, cost: {fr-en: -0.3}}]
  turn out: {fr: "s'avérer, se révéler", cost: {fr-en: -0.3}}
  turn out light: {fr: "éteindre, couper", cost: {fr-en: 2}}
  turn over: [{fr: retourner, cost: {fr-en: 2}}, {fr: se retourner, cost: {fr-en: 0.7}}]
  turn pale: {fr: pâlir, cost: {en-fr: -1.5}}
  turn red: {fr: rougir, cost: {en-fr: -1.5, fr-en: 1}}
  turn right: {fr: tourner à droite, cost: -1.5}
  turn to: {fr: se tourner, cost: -0.3}
  turn up: [{fr: monter, cost: {fr-en: 2}}, {fr: se présenter, cost: {fr-en: 0.7}}]
  unfasten, detach: détacher
