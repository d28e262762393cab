# English and French verbs: placing.
format: 1

verbs:
  attach: [{fr: attacher, cost: {fr-en: 1}}, joindre]
  carry away: emporter
  carry on: {fr: continuer, cost: {fr-en: 2}}
  carry out: [effectuer, {fr: exécuter, cost: {fr-en: 1}}, {fr: réaliser, cost: {fr-en: 1}}]
  catch:
    - attraper
    - {fr: prendre, cost: {fr-en: 1}}
    - {fr: surprendre, cost: {fr-en: 1}}
    - {fr: saisir, cost: {fr-en: 2}}
    - {fr: prendre, if_en: "(x :ARG2 (y / bus.n|plane.n|taxi.n|train.n))", only: en-fr, cost: -5}
  catch cold, catch a cold: attraper froid, s'enrhumer
  catch fire: prendre feu
  catch sight: apercevoir
  catch up: rattraper, se rattraper
  drop:
    - laisser tomber
    - {fr: lâcher, cost: {fr-en: 1}}
    - faire tomber
    - {fr: baisser, cost: {fr-en: 2}}
    - {fr: tomber, only: en-fr}
    - {fr: déposer, cost: {fr-en: 2}}
  drop by, drop in: {fr: passer, cost: {fr-en: 1}}
  drop off: déposer
  drop out: {fr: abandonner, cost: {fr-en: 2}}
  grab, seize: saisir
  hang: accrocher, pendre, suspendre
  hang on: [tenir bon, {fr: s'accrocher, cost: {fr-en: 1}}, {fr: attendre, only: en-fr}]
  hang out, hang around: traîner
  hang up: raccrocher
  hold:
    - tenir, détenir
    - {fr: contenir, cost: {fr-en: 1}}
    - {fr: organiser, cost: {fr-en: 1}}
    - {fr: retenir, cost: {fr-en: 1}}
  hold back: retenir
  hold on:
    - {fr: patienter, cost: {fr-en: 1}}
    - {fr: tenir bon, cost: {fr-en: 1}}
    - {fr: attendre, only: en-fr}
  hold on to: s'accrocher
  hold out: tendre
  hold up: [{fr: retarder, cost: {fr-en: 1}}, braquer]
  lift: soulever
  pick:
    - {fr: choisir, cost: {fr-en: 1}}
    - cueillir
    - fr: cueillir
      if_en: "(x :ARG2 (y / apple.n|berry.n|cherry.n|flower.n|fruit.n|mushroom.n|rose.n|\
        strawberry.n))"
      only: en-fr
      cost: -3
  pick on: [{fr: harceler, cost: {fr-en: 1}}, {fr: embêter, cost: {fr-en: 1}}]
  pick out: {fr: choisir, cost: {fr-en: 2}}
  pick up:
    - ramasser
    - {fr: prendre, only: en-fr}
    - {fr: décrocher, cost: {fr-en: 1}}
    - {fr: récupérer, cost: {fr-en: 1}}
    - passer prendre
    - {fr: aller chercher, cost: {fr-en: 2}}
  place: placer
  press: appuyer, presser
  pull: tirer
  pull down: [{fr: démolir, cost: {fr-en: 1}}, {fr: baisser, cost: {fr-en: 2}}]
  pull off: [{fr: réussir, cost: {fr-en: 2}}, {fr: retirer, only: en-fr}]
  pull out: [arracher, {fr: retirer, cost: {fr-en: 1}}, {fr: se retirer, cost: {fr-en: 1}}]
  pull over: [{fr: se garer, cost: {fr-en: 1}}, se ranger]
  pull up: remonter
  push: [pousser, {fr: appuyer, only: en-fr}]
  put: [mettre, poser, {fr: placer, cost: {fr-en: 1}}]
  put an end: mettre fin, mettre un terme
  put aside, set aside: mettre de côté
  put back: remettre
  put down:
    - {fr: poser, cost: {fr-en: 1}}
    - {fr: reposer, cost: {fr-en: 1}}
    - {fr: déposer, cost: {fr-en: 1}}
  put in: [{fr: mettre, only: en-fr}, {fr: installer, only: en-fr}]
  put off:
    - {fr: remettre, cost: {fr-en: 1}}
    - {fr: reporter, cost: {fr-en: 1}}
    - {fr: repousser, cost: {fr-en: 1}}
  put on weight: [prendre du poids, {fr: grossir, cost: {fr-en: 1}}]
  put out: {fr: éteindre, cost: {fr-en: 1}}
  put together: [assembler, {fr: monter, cost: {fr-en: 2}}]
  put up: [{fr: supporter, cost: {fr-en: 2}}, {fr: tolérer, cost: {fr-en: 1}}]
  put up hang: [{fr: accrocher, cost: {fr-en: 1}}, {fr: héberger, cost: {fr-en: 1}}]
  raise:
    - lever, élever
    - {fr: augmenter, cost: {fr-en: 2}}
    - {fr: soulever, cost: {fr-en: 1}}
    - fr: élever
      if_en: "(x :ARG2 (y / cattle.n|chicken.n|child.n|daughter.n|family.n|kid.n|sheep.n|son.n|\
        voice.n))"
      only: en-fr
      cost: -5
  remove:
    - retirer
    - {fr: enlever, cost: {fr-en: 1}}
    - {fr: supprimer, cost: {fr-en: 1}}
    - {fr: ôter, cost: {fr-en: 1}}
  set:
    - {fr: mettre, cost: {fr-en: 2}}
    - {fr: fixer, cost: {fr-en: 1}}
    - {fr: régler, cost: {fr-en: 1}}
    - {fr: poser, cost: {fr-en: 2}}
    - {fr: mettre, if_en: "(x :ARG2 (y / table.n))", only: en-fr, cost: -5}
  set fire: mettre le feu
  set free: {fr: libérer, cost: {fr-en: 1}}
  set off: [{fr: partir, cost: {fr-en: 2}}, {fr: déclencher, cost: {fr-en: 1}}]
  set out: [se mettre en route, {fr: partir, only: en-fr}]
  set sun:
    - {fr: se coucher, cost: {fr-en: 2}}
    - fr: se coucher
      if_en: "(x :ARG1 (y / sun.n))"
      if_fr: "(x :ARG1 (y / soleil.n))"
      cost: {en-fr: -2, fr-en: -1}
  set up:
    - {fr: installer, cost: {fr-en: 1}}
    - {fr: monter, cost: {fr-en: 2}}
    - {fr: établir, cost: {fr-en: 1}}
  stick: {fr: coller, cost: {fr-en: 1}}
  stick around: {fr: rester, cost: {fr-en: 2}}
  stick out: dépasser
  stick to: {fr: respecter, cost: {fr-en: 1}}
  switch off: [{fr: éteindre, cost: {fr-en: 2}}, {fr: couper, cost: {fr-en: 2}}]
  switch on: {fr: allumer, cost: {fr-en: 2}}
  throw: jeter, lancer
  throw away: {fr: jeter, cost: {fr-en: 1}}
  throw out: [{fr: jeter, cost: {fr-en: 2}}, {fr: expulser, cost: {fr-en: 1}}]
  throw up: vomir
  tie: attacher, nouer, lier
  tie up: [ligoter, {fr: attacher, cost: {fr-en: 2}}]
  turn away: se détourner
  turn back: faire demi-tour
  turn become: {fr: devenir, cost: {fr-en: 2}}
  turn change: transformer
  turn down:
    - {fr: baisser, cost: {fr-en: 2}}
    - {fr: refuser, cost: {fr-en: 1}}
    - {fr: rejeter, cost: {fr-en: 1}}
  turn in: [{fr: remettre, cost: {fr-en: 2}}, {fr: rendre, cost: {fr-en: 2}}]
  turn into: [se transformer, {fr: devenir, only: en-fr}]
  turn left: tourner à gauche
  turn off: [éteindre, {fr: couper, cost: {fr-en: 2}}, {fr: fermer, only: en-fr}]
  turn on: allumer
  turn out: s'avérer, se révéler
  turn out light: [{fr: éteindre, cost: {fr-en: 2}}, {fr: couper, cost: {fr-en: 2}}]
  turn over: [{fr: retourner, cost: {fr-en: 2}}, {fr: se retourner, cost: {fr-en: 1}}]
  turn pale: pâlir
  turn red: {fr: rougir, cost: {fr-en: 1}}
  turn right: tourner à droite
  turn to: se tourner
  turn up: [{fr: monter, cost: {fr-en: 2}}, {fr: se présenter, cost: {fr-en: 1}}]
