# English and French verbs: handling things.
format: 1

verbs:
  adjourn: ajourner
  authenticate: authentifier
  barricade: barricader
  beat around the bush: {fr: tourner autour du pot, cost: -1}
  beat to death: {fr: battre à mort, cost: -1}
  bite off: {fr: arracher, mainly: en-fr, cost: -1}
  bite the bullet: {fr: serrer les dents, cost: {en-fr: -1, fr-en: 1}}
  bite the dust: {fr: mordre la poussière, cost: -1}
  block out: {fr: bloquer, mainly: en-fr, cost: -1}
  blow away: {fr: emporter, mainly: en-fr, cost: -1}
  blow down: {fr: abattre, mainly: en-fr, cost: -1}
  blow off: {fr: emporter, mainly: en-fr, cost: -1}
  blow over: {fr: se calmer, mainly: en-fr, cost: -1}
  boil over: {fr: déborder, mainly: en-fr, cost: -1}
  break away: {fr: se détacher, mainly: en-fr, cost: -1}
  break into pieces: {fr: voler en éclats, mainly: en-fr, cost: -1}
  break loose: {fr: s'échapper, mainly: en-fr, cost: -1}
  break open: {fr: forcer, mainly: en-fr, cost: -1}
  break something up: {fr: disperser, mainly: en-fr, cost: -0.5}
  break through: {fr: percer, mainly: en-fr, cost: -1}
  brush up: {fr: réviser, mainly: en-fr, cost: -1}
  buckle up: {fr: s'attacher, cost: {en-fr: -1, fr-en: 3}}
  build up:
    - {fr: s'accumuler, mainly: en-fr, cost: -1}
    - {fr: développer, mainly: en-fr, cost: -1.3}
  burn out: {fr: griller, mainly: en-fr, cost: -1}
  burn to the ground: {fr: brûler entièrement, cost: {en-fr: -1, fr-en: 3}}
  burn up: {fr: brûler, mainly: en-fr, cost: -1}
  carry around: {fr: transporter, mainly: en-fr, cost: -1}
  carry off: {fr: emporter, mainly: en-fr, cost: -1}
  cast: {fr: jeter, mainly: en-fr}
  catch a glimpse: {fr: apercevoir, mainly: en-fr, cost: -1}
  catch on: {fr: comprendre, mainly: en-fr, cost: -1}
  catch up on: {fr: rattraper, mainly: en-fr, cost: -1}
  chew up: {fr: mâcher, mainly: en-fr, cost: -1}
  chop off: {fr: couper, mainly: en-fr, cost: -1}
  chop up: {fr: hacher, mainly: en-fr, cost: -1}
  clean house: {fr: faire le ménage, mainly: en-fr, cost: -1}
  clean off: {fr: nettoyer, mainly: en-fr, cost: -1}
  clench: {fr: serrer, mainly: en-fr}
  close up: {fr: fermer, mainly: en-fr, cost: -1}
  concern:
    - fr: regarder concerner
      mainly: fr-en
      cost: -2.5
      if_fr:
        - "(x :ARG1 (s / ce.pron|ceci.pron|quoi.pron|affaire.n|vie.n|problème.n))"
        - "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  copy down: {fr: recopier, cost: {en-fr: -1}}
  crack a joke: {fr: faire une blague, cost: {en-fr: -1, fr-en: 3}}
  crack down on: {fr: sévir, cost: {en-fr: -1}}
  crack up: {fr: éclater de rire, mainly: en-fr, cost: -1}
  cross off: {fr: rayer, mainly: en-fr, cost: -1}
  cut away: {fr: couper, mainly: en-fr, cost: -1}
  cut class: {fr: sécher les cours, mainly: en-fr, cost: -1}
  cut corners: {fr: bâcler le travail, cost: -1}
  cut in: {fr: interrompre, mainly: en-fr, cost: -1}
  cut in half: {fr: couper en deux, cost: -1}
  cut in line: {fr: resquiller, cost: {en-fr: -1}}
  cut short: {fr: écourter, cost: {en-fr: -1}}
  detonate: [{fr: faire exploser, mainly: en-fr}, {fr: exploser, mainly: en-fr, cost: -0.3}]
  dig for: {fr: chercher, mainly: en-fr, cost: -0.5}
  dig in: {fr: attaquer, mainly: en-fr, cost: -1}
  dig out: {fr: déterrer, mainly: en-fr, cost: -1}
  discipline: discipliner
  distill: distiller
  draw back: {fr: reculer, mainly: en-fr, cost: -1}
  draw lots: {fr: tirer au sort, cost: -1}
  draw near: {fr: approcher, mainly: en-fr, cost: -1}
  dry out: {fr: sécher, mainly: en-fr, cost: -1}
  dust off: {fr: épousseter, mainly: en-fr, cost: -1}
  empty out: {fr: vider, mainly: en-fr, cost: -1}
  exert: {fr: exercer, mainly: en-fr}
  exude: {fr: dégager, mainly: en-fr}
  feel for:
    - fr: compatir
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  fill in for: {fr: remplacer, mainly: en-fr, cost: -1}
  fill up the tank: {fr: faire le plein, mainly: en-fr, cost: -1}
  fish for: {fr: pêcher, mainly: en-fr, cost: -0.7}
  flip a coin: {fr: tirer à pile ou face, mainly: en-fr, cost: -1}
  flip through: {fr: feuilleter, mainly: en-fr, cost: -1}
  fold up: {fr: plier, mainly: en-fr, cost: -1}
  force open: {fr: forcer, mainly: en-fr, cost: -1}
  freeze to death: {fr: mourir de froid, cost: -1}
  freeze weather: {fr: geler temps, cost: {en-fr: -0.5, fr-en: -0.3}}
  gather up: {fr: rassembler, mainly: en-fr, cost: -1}
  get out:
    - {fr: se tirer partir, mainly: fr-en, cost: -0.3}
    - {fr: se barrer, mainly: fr-en, cost: -0.3}
  glance through: {fr: parcourir, mainly: en-fr, cost: -1}
  go off: {fr: se déclencher, mainly: fr-en, cost: -0.3}
  go with: {fr: s'accorder, mainly: fr-en, cost: -0.3}
  grab a bite: {fr: manger un morceau, cost: -1}
  grab hold: {fr: saisir, mainly: en-fr, cost: -1}
  gulp down: {fr: engloutir, mainly: en-fr, cost: -1}
  hand back: {fr: rendre, mainly: en-fr, cost: -1}
  hand down: {fr: transmettre, mainly: en-fr, cost: -1}
  hang in there: {fr: tenir bon, mainly: en-fr, cost: -1}
  hide away: {fr: cacher, mainly: en-fr, cost: -1}
  hide out: {fr: se cacher, mainly: en-fr, cost: -1}
  hit back: {fr: riposter, mainly: en-fr, cost: -1}
  hit it off: {fr: sympathiser, mainly: en-fr, cost: -2.3}
  hit the jackpot: {fr: toucher le gros lot, cost: -1}
  hit the sack: {fr: se coucher, mainly: en-fr, cost: -1}
  hook up: {fr: brancher, mainly: en-fr, cost: -1}
  hunt down: {fr: traquer, mainly: en-fr, cost: -1}
  hunt for: {fr: chercher, mainly: en-fr, cost: -1}
  impersonate: {fr: se faire passer pour, cost: {fr-en: 3}}
  iron out: {fr: aplanir, cost: {en-fr: -1}}
  kick off: {fr: démarrer, mainly: en-fr, cost: -1}
  kick open: {fr: ouvrir d'un coup de pied, cost: -1}
  kick out of:
    - fr: expulser
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  lash out: {fr: s'emporter, mainly: en-fr, cost: -1}
  leaf through: {fr: feuilleter, mainly: en-fr, cost: -1}
  let slip: {fr: laisser filer, mainly: fr-en, cost: -1}
  load up: {fr: charger, mainly: en-fr, cost: -1}
  lock away: {fr: enfermer, mainly: en-fr, cost: -1}
  lock in: {fr: enfermer, mainly: en-fr, cost: -1}
  lock out: {fr: enfermer dehors, cost: -1}
  lose weight: {fr: mincir, mainly: fr-en}
  mark down: {fr: noter, mainly: en-fr, cost: -1}
  nail down: {fr: clouer, mainly: en-fr, cost: -1}
  note down: {fr: noter, mainly: en-fr, cost: -1}
  open fire: {fr: ouvrir le feu, cost: -1}
  open up: [{fr: ouvrir, mainly: en-fr, cost: -1}, {fr: s'ouvrir, mainly: en-fr, cost: -1.3}]
  oust: évincer
  pack away: {fr: ranger, mainly: en-fr, cost: -1}
  paint black: {fr: peindre en noir, cost: -1}
  paint blue: {fr: peindre en bleu, cost: -1}
  paint green: {fr: peindre en vert, cost: -1}
  paint pink: {fr: peindre en rose, cost: -1}
  paint red: {fr: peindre en rouge, cost: -1}
  paint white: {fr: peindre en blanc, cost: -1}
  paint yellow: {fr: peindre en jaune, cost: -1}
  patronize: {fr: traiter avec condescendance, cost: {fr-en: -1}}
  peel off: {fr: décoller, mainly: en-fr, cost: -1}
  perpetrate: perpétrer
  pick: {fr: crocheter, mainly: fr-en}
  pick a fight: {fr: chercher la bagarre, cost: -1}
  pick apart: {fr: décortiquer, cost: {en-fr: -1, fr-en: 1}}
  pin down: {fr: cerner, mainly: en-fr, cost: -1}
  plug up: {fr: boucher, mainly: en-fr, cost: -1}
  point to something: {fr: braquer sur, cost: {en-fr: -0.5, fr-en: -1}}
  pollinate: polliniser
  pour out: {fr: verser, mainly: en-fr, cost: -1}
  pour rain: {fr: pleuvoir à verse, cost: {en-fr: -0.5, fr-en: -1}}
  press on: {fr: appuyer, mainly: en-fr, cost: -0.3}
  pull a muscle: {fr: se froisser un muscle, cost: -1}
  pull an all-nighter: {fr: passer une nuit blanche, mainly: fr-en, cost: -1}
  pull apart: {fr: séparer, mainly: en-fr, cost: -1}
  pull away: {fr: s'éloigner, mainly: en-fr, cost: -1}
  pull back: {fr: reculer, mainly: en-fr, cost: -1}
  pull in: {fr: se garer, mainly: en-fr, cost: -1}
  pull open: {fr: ouvrir, mainly: en-fr, cost: -1}
  pull shut: {fr: fermer, mainly: en-fr, cost: -1}
  pull strings: {fr: tirer les ficelles, cost: -1}
  pull through: {fr: s'en sortir, mainly: en-fr, cost: -1}
  pull to the side: {fr: prendre à part, mainly: en-fr, cost: -1}
  pump up: {fr: gonfler, mainly: en-fr, cost: -1}
  push around: {fr: bousculer, mainly: en-fr, cost: -1}
  push aside: {fr: écarter, cost: {en-fr: -1, fr-en: -0.3}}
  push down: {fr: enfoncer, mainly: en-fr, cost: -1}
  push for: {fr: réclamer, mainly: en-fr, cost: -1}
  push open: {fr: pousser, mainly: en-fr, cost: -1}
  push out: {fr: expulser, mainly: en-fr, cost: -1}
  push over: {fr: renverser, mainly: en-fr, cost: -1}
  push up: {fr: faire monter, cost: {en-fr: -1, fr-en: 3}}
  rain cats and dogs: {fr: pleuvoir des cordes, cost: -1}
  recapture: {fr: reprendre, mainly: en-fr}
  reinvent: réinventer
  retake: {fr: repasser, mainly: en-fr}
  ricochet: ricocher
  rinse off: {fr: rincer, mainly: en-fr, cost: -1}
  rinse out: {fr: rincer, mainly: en-fr, cost: -1}
  rip open: {fr: ouvrir, mainly: en-fr, cost: -1}
  rip out: {fr: arracher, mainly: en-fr, cost: -1}
  rip up: {fr: déchirer, mainly: en-fr, cost: -1}
  roll down: {fr: baisser, mainly: en-fr, cost: -1}
  round up: {fr: rassembler, mainly: en-fr, cost: -1}
  rub off: {fr: effacer, mainly: en-fr, cost: -1}
  rub out: {fr: effacer, mainly: en-fr, cost: -1}
  saw off: {fr: scier, mainly: en-fr, cost: -1}
  scoop up: {fr: ramasser, mainly: en-fr, cost: -1}
  scrape off: {fr: gratter, mainly: en-fr, cost: -1}
  screw in: {fr: visser, mainly: en-fr, cost: -1}
  seal off: {fr: boucler, mainly: en-fr, cost: -1}
  sever: sectionner
  shake up: {fr: secouer, mainly: en-fr, cost: -1}
  shave off: {fr: raser, mainly: en-fr, cost: -1}
  shoot dead: {fr: abattre, mainly: en-fr, cost: -1}
  shoot down: {fr: abattre, mainly: en-fr, cost: -1}
  shut in: {fr: enfermer, mainly: en-fr, cost: -1}
  shut out: {fr: exclure, mainly: en-fr, cost: -1}
  slam shut: {fr: claquer, mainly: en-fr, cost: -1}
  slice up: {fr: trancher, mainly: en-fr, cost: -1}
  slip on: {fr: enfiler, mainly: en-fr, cost: -1}
  slip up: {fr: se tromper, mainly: en-fr, cost: -1}
  smash to pieces: {fr: mettre en pièces, mainly: en-fr, cost: -1}
  snap at: {fr: rembarrer, cost: {en-fr: -1}}
  snap out of it: {fr: se reprendre, mainly: en-fr, cost: -2}
  soak up: {fr: absorber, mainly: en-fr, cost: -1}
  spill the beans: {fr: vendre la mèche, cost: -1}
  stab in the back: {fr: poignarder dans le dos, cost: -1}
  stab to death: {fr: poignarder à mort, cost: -1}
  stack up: {fr: empiler, mainly: en-fr, cost: -1}
  starve to death: {fr: mourir de faim, mainly: en-fr, cost: -1}
  stick to: {fr: coller à, mainly: fr-en, cost: -1}
  stick together: {fr: se serrer les coudes, cost: -1}
  stick up for: {fr: défendre, mainly: en-fr, cost: -1}
  stick with: {fr: s'en tenir, mainly: en-fr, cost: -1}
  stir up: {fr: provoquer, mainly: en-fr, cost: -1}
  subject: {fr: soumettre, mainly: en-fr}
  swallow up: {fr: engloutir, mainly: en-fr, cost: -1}
  sweep away: {fr: emporter, mainly: en-fr, cost: -1}
  sweep up: {fr: balayer, mainly: en-fr, cost: -1}
  take: {fr: prélever, mainly: fr-en}
  tear open: {fr: ouvrir, mainly: en-fr, cost: -1}
  tear out: {fr: arracher, mainly: en-fr, cost: -1}
  tear to pieces: {fr: mettre en pièces, cost: -1}
  throw a fit: {fr: piquer une crise, cost: -1}
  throw a tantrum: {fr: piquer une crise, mainly: en-fr, cost: -1}
  throw back: {fr: renvoyer, mainly: en-fr, cost: -1}
  throw in the towel: {fr: jeter l'éponge, cost: -1}
  throw out of:
    - fr: expulser
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  tie down: {fr: attacher, mainly: en-fr, cost: -1}
  tie together: {fr: attacher ensemble, cost: -1}
  toss a coin:
    - {fr: tirer à pile ou face, cost: -1}
    - {fr: jouer à pile ou face, cost: {en-fr: -1.3, fr-en: -1}}
  toss and turn: {fr: se retourner dans son lit, cost: {fr-en: -1}}
  toss out: {fr: jeter, mainly: en-fr, cost: -1}
  tread: {fr: marcher, mainly: en-fr}
  type in: {fr: taper, mainly: en-fr, cost: -1}
  type up: {fr: taper, mainly: en-fr, cost: -1}
  unbuckle: {fr: détacher, mainly: en-fr}
  wash dishes: {fr: faire la vaisselle, mainly: en-fr, cost: -1}
  wash down: {fr: arroser, mainly: en-fr, cost: -1}
  wash off: [{fr: partir, mainly: en-fr, cost: -1}, {fr: enlever, mainly: en-fr, cost: -1.3}]
  wash out: {fr: rincer, mainly: en-fr, cost: -1}
  water down: {fr: diluer, mainly: en-fr, cost: -1}
  wear down: {fr: user, mainly: en-fr, cost: -1}
  weed out: {fr: éliminer, mainly: en-fr, cost: -1}
  weigh in: {fr: intervenir, mainly: en-fr, cost: -1}
  wipe away: {fr: essuyer, mainly: en-fr, cost: -1}
  wipe clean: {fr: essuyer, mainly: en-fr, cost: -1}
