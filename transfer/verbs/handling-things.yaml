# English and French verbs: handling things.
format: 1

verbs:
  beat around the bush: {fr: tourner autour du pot, cost: -1}
  bite off: {fr: arracher, mainly: en-fr, cost: -1}
  blow away: {fr: emporter, mainly: en-fr, cost: -1}
  blow down: {fr: abattre, mainly: en-fr, cost: -1}
  blow off: {fr: emporter, mainly: en-fr, cost: -1}
  blow over: {fr: se calmer, mainly: en-fr, cost: -1}
  break away: {fr: se détacher, mainly: en-fr, cost: -1}
  break loose: {fr: s'échapper, mainly: en-fr, cost: -1}
  break open: {fr: forcer, mainly: en-fr, cost: -1}
  break through: {fr: percer, mainly: en-fr, cost: -1}
  brush up: {fr: réviser, mainly: en-fr, cost: -1}
  buckle up: {fr: s'attacher, cost: {en-fr: -1, fr-en: 3}}
  build up:
    - {fr: s'accumuler, mainly: en-fr, cost: -1}
    - {fr: développer, mainly: en-fr, cost: -1.3}
  burn out: {fr: griller, mainly: en-fr, cost: -1}
  burn up: {fr: brûler, mainly: en-fr, cost: -1}
  carry around: {fr: transporter, mainly: en-fr, cost: -1}
  carry off: {fr: emporter, mainly: en-fr, cost: -1}
  catch a glimpse: {fr: apercevoir, mainly: en-fr, cost: -1}
  catch on: {fr: comprendre, mainly: en-fr, cost: -1}
  catch up on: {fr: rattraper, mainly: en-fr, cost: -1}
  chop off: {fr: couper, mainly: en-fr, cost: -1}
  chop up: {fr: hacher, mainly: en-fr, cost: -1}
  clean house: {fr: faire le ménage, mainly: en-fr, cost: -1}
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
  crack a joke: {fr: faire une blague, cost: {en-fr: -1, fr-en: 3}}
  crack down on: {fr: sévir, cost: {en-fr: -1}}
  crack up: {fr: éclater de rire, mainly: en-fr, cost: -1}
  cut class: {fr: sécher les cours, mainly: en-fr, cost: -1}
  cut corners: {fr: bâcler le travail, cost: -1}
  cut in: {fr: interrompre, mainly: en-fr, cost: -1}
  cut in half: {fr: couper en deux, cost: -1}
  cut in line: {fr: resquiller, cost: {en-fr: -1}}
  cut short: {fr: écourter, cost: {en-fr: -1}}
  dig in: {fr: attaquer, mainly: en-fr, cost: -1}
  dig out: {fr: déterrer, mainly: en-fr, cost: -1}
  draw back: {fr: reculer, mainly: en-fr, cost: -1}
  draw lots: {fr: tirer au sort, cost: -1}
  draw near: {fr: approcher, mainly: en-fr, cost: -1}
  fill in for: {fr: remplacer, mainly: en-fr, cost: -1}
  fill up the tank: {fr: faire le plein, mainly: en-fr, cost: -1}
  fold up: {fr: plier, mainly: en-fr, cost: -1}
  freeze to death: {fr: mourir de froid, cost: -1}
  freeze weather: {fr: geler temps, cost: {en-fr: -0.5, fr-en: -0.3}}
  get out:
    - {fr: se tirer partir, mainly: fr-en, cost: -0.3}
    - {fr: se barrer, mainly: fr-en, cost: -0.3}
  go off: {fr: se déclencher, mainly: fr-en, cost: -0.3}
  go with: {fr: s'accorder, mainly: fr-en, cost: -0.3}
  grab a bite: {fr: manger un morceau, cost: -1}
  grab hold: {fr: saisir, mainly: en-fr, cost: -1}
  hand back: {fr: rendre, mainly: en-fr, cost: -1}
  hand down: {fr: transmettre, mainly: en-fr, cost: -1}
  hang in there: {fr: tenir bon, mainly: en-fr, cost: -1}
  hit back: {fr: riposter, mainly: en-fr, cost: -1}
  hit it off: {fr: sympathiser, mainly: en-fr, cost: -2.3}
  hit the jackpot: {fr: toucher le gros lot, cost: -1}
  hit the sack: {fr: se coucher, mainly: en-fr, cost: -1}
  hook up: {fr: brancher, mainly: en-fr, cost: -1}
  iron out: {fr: aplanir, cost: {en-fr: -1}}
  kick off: {fr: démarrer, mainly: en-fr, cost: -1}
  kick out of:
    - fr: expulser
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  load up: {fr: charger, mainly: en-fr, cost: -1}
  lock in: {fr: enfermer, mainly: en-fr, cost: -1}
  lock out: {fr: enfermer dehors, cost: -1}
  open fire: {fr: ouvrir le feu, cost: -1}
  open up: [{fr: ouvrir, mainly: en-fr, cost: -1}, {fr: s'ouvrir, mainly: en-fr, cost: -1.3}]
  peel off: {fr: décoller, mainly: en-fr, cost: -1}
  pick: {fr: crocheter, mainly: fr-en}
  pick a fight: {fr: chercher la bagarre, cost: -1}
  point to something: {fr: braquer sur, cost: {en-fr: -0.5, fr-en: -1}}
  pour rain: {fr: pleuvoir à verse, cost: {en-fr: -0.5, fr-en: -1}}
  press on: {fr: appuyer, mainly: en-fr, cost: -0.3}
  pull a muscle: {fr: se froisser un muscle, cost: -1}
  pull an all-nighter: {fr: passer une nuit blanche, mainly: fr-en, cost: -1}
  pull away: {fr: s'éloigner, mainly: en-fr, cost: -1}
  pull back: {fr: reculer, mainly: en-fr, cost: -1}
  pull strings: {fr: tirer les ficelles, cost: -1}
  pull through: {fr: s'en sortir, mainly: en-fr, cost: -1}
  push around: {fr: bousculer, mainly: en-fr, cost: -1}
  push aside: {fr: écarter, cost: {en-fr: -1, fr-en: -0.3}}
  push down: {fr: enfoncer, mainly: en-fr, cost: -1}
  push for: {fr: réclamer, mainly: en-fr, cost: -1}
  push open: {fr: pousser, mainly: en-fr, cost: -1}
  rain cats and dogs: {fr: pleuvoir des cordes, cost: -1}
  retake: {fr: repasser, mainly: en-fr}
  rip out: {fr: arracher, mainly: en-fr, cost: -1}
  rip up: {fr: déchirer, mainly: en-fr, cost: -1}
  roll down: {fr: baisser, mainly: en-fr, cost: -1}
  shake up: {fr: secouer, mainly: en-fr, cost: -1}
  shave off: {fr: raser, mainly: en-fr, cost: -1}
  shoot dead: {fr: abattre, mainly: en-fr, cost: -1}
  shoot down: {fr: abattre, mainly: en-fr, cost: -1}
  shut in: {fr: enfermer, mainly: en-fr, cost: -1}
  shut out: {fr: exclure, mainly: en-fr, cost: -1}
  slip on: {fr: enfiler, mainly: en-fr, cost: -1}
  slip up: {fr: se tromper, mainly: en-fr, cost: -1}
  spill the beans: {fr: vendre la mèche, cost: -1}
  starve to death: {fr: mourir de faim, mainly: en-fr, cost: -1}
  stick to: {fr: coller à, mainly: fr-en, cost: -1}
  stick together: {fr: se serrer les coudes, cost: -1}
  stick up for: {fr: défendre, mainly: en-fr, cost: -1}
  stick with: {fr: s'en tenir, mainly: en-fr, cost: -1}
  stir up: {fr: provoquer, mainly: en-fr, cost: -1}
  subject: {fr: soumettre, mainly: en-fr}
  sweep away: {fr: emporter, mainly: en-fr, cost: -1}
  sweep up: {fr: balayer, mainly: en-fr, cost: -1}
  tear out: {fr: arracher, mainly: en-fr, cost: -1}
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
  wash dishes: {fr: faire la vaisselle, mainly: en-fr, cost: -1}
  wash down: {fr: arroser, mainly: en-fr, cost: -1}
  wash off: [{fr: partir, mainly: en-fr, cost: -1}, {fr: enlever, mainly: en-fr, cost: -1.3}]
  wash out: {fr: rincer, mainly: en-fr, cost: -1}
  water down: {fr: diluer, mainly: en-fr, cost: -1}
  weigh in: {fr: intervenir, mainly: en-fr, cost: -1}
  wipe away: {fr: essuyer, mainly: en-fr, cost: -1}
