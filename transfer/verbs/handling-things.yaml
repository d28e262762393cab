# English and French verbs: handling things.
format: 1

verbs:
  adjourn: ajourner
  authenticate: authentifier
  barricade: barricader
  beat around the bush: {fr: tourner autour du pot, cost: -1}
  beat to death: {fr: battre à mort, cost: -1}
  bite the bullet: {fr: serrer les dents, cost: {en-fr: -1, fr-en: 1}}
  bite the dust: {fr: mordre la poussière, cost: -1}
  blow over: {fr: se calmer, mainly: en-fr, cost: -1}
  boil over: {fr: déborder, mainly: en-fr, cost: -1}
  break into pieces: {fr: voler en éclats, mainly: en-fr, cost: -1}
  break loose: {fr: s'échapper, mainly: en-fr, cost: -1}
  break open: {fr: forcer, mainly: en-fr, cost: -1}
  break something up: {fr: disperser, mainly: en-fr, cost: -0.5}
  break through: {fr: percer, mainly: en-fr, cost: -1}
  burn to the ground: {fr: brûler entièrement, cost: {en-fr: -1, fr-en: 3}}
  carry around: {fr: transporter, mainly: en-fr, cost: -1}
  cast: {fr: jeter, mainly: en-fr}
  catch a glimpse: {fr: apercevoir, mainly: en-fr, cost: -1}
  catch on: {fr: comprendre, mainly: en-fr, cost: -1}
  catch up on: {fr: rattraper, mainly: en-fr, cost: -1}
  clean house: {fr: faire le ménage, mainly: en-fr, cost: -1}
  clench: {fr: serrer, mainly: en-fr}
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
  cut class: {fr: sécher les cours, mainly: en-fr, cost: -1}
  cut corners: {fr: bâcler le travail, cost: -1}
  cut in: {fr: interrompre, mainly: en-fr, cost: -1}
  cut in half: {fr: couper en deux, cost: -1}
  cut in line: {fr: resquiller, cost: {en-fr: -1}}
  cut short: {fr: écourter, cost: {en-fr: -1}}
  detonate: [{fr: faire exploser, mainly: en-fr}, {fr: exploser, mainly: en-fr, cost: -0.3}]
  dig for: {fr: chercher, mainly: en-fr, cost: -0.5}
  dig in: {fr: attaquer, mainly: en-fr, cost: -1}
  discipline: discipliner
  distill: distiller
  draw back: {fr: reculer, mainly: en-fr, cost: -1}
  draw lots: {fr: tirer au sort, cost: -1}
  draw near: {fr: approcher, mainly: en-fr, cost: -1}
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
  force open: {fr: forcer, mainly: en-fr, cost: -1}
  freeze to death: {fr: mourir de froid, cost: -1}
  freeze weather: {fr: geler temps, cost: {en-fr: -0.5, fr-en: -0.3}}
  glance through: {fr: parcourir, mainly: en-fr, cost: -1}
  go with: {fr: s'accorder, mainly: fr-en, cost: -0.3}
  grab a bite: {fr: manger un morceau, cost: -1}
  grab hold: {fr: saisir, mainly: en-fr, cost: -1}
  hand back: {fr: rendre, mainly: en-fr, cost: -1}
  hang in there: {fr: tenir bon, mainly: en-fr, cost: -1}
  hit back: {fr: riposter, mainly: en-fr, cost: -1}
  hit it off: {fr: sympathiser, mainly: en-fr, cost: -2.3}
  hit the jackpot: {fr: toucher le gros lot, cost: -1}
  hit the sack: {fr: se coucher, mainly: en-fr, cost: -1}
  hunt for: {fr: chercher, mainly: en-fr, cost: -1}
  impersonate: {fr: se faire passer pour, cost: {fr-en: 3}}
  kick open: {fr: ouvrir d'un coup de pied, cost: -1}
  kick out of:
    - fr: expulser
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  leaf through: {fr: feuilleter, mainly: en-fr, cost: -1}
  let slip: {fr: laisser filer, mainly: fr-en, cost: -1}
  lock in: {fr: enfermer, mainly: en-fr, cost: -1}
  lose weight: {fr: mincir, mainly: fr-en}
  open fire: {fr: ouvrir le feu, cost: -1}
  oust: évincer
  paint black: {fr: peindre en noir, cost: -1}
  paint blue: {fr: peindre en bleu, cost: -1}
  paint green: {fr: peindre en vert, cost: -1}
  paint pink: {fr: peindre en rose, cost: -1}
  paint red: {fr: peindre en rouge, cost: -1}
  paint white: {fr: peindre en blanc, cost: -1}
  paint yellow: {fr: peindre en jaune, cost: -1}
  patronize: {fr: traiter avec condescendance, cost: {fr-en: -1}}
  perpetrate: perpétrer
  pick: {fr: crocheter, mainly: fr-en}
  pick a fight: {fr: chercher la bagarre, cost: -1}
  pick apart: {fr: décortiquer, cost: {en-fr: -1, fr-en: 1}}
  point to something: {fr: braquer sur, cost: {en-fr: -0.5, fr-en: -1}}
  pollinate: polliniser
  pour rain: {fr: pleuvoir à verse, cost: {en-fr: -0.5, fr-en: -1}}
  press on: {fr: appuyer, mainly: en-fr, cost: -0.3}
  pull a muscle: {fr: se froisser un muscle, cost: -1}
  pull an all-nighter: {fr: passer une nuit blanche, mainly: fr-en, cost: -1}
  pull apart: {fr: séparer, mainly: en-fr, cost: -1}
  pull back: {fr: reculer, mainly: en-fr, cost: -1}
  pull in: {fr: se garer, mainly: en-fr, cost: -1}
  pull open: {fr: ouvrir, mainly: en-fr, cost: -1}
  pull shut: {fr: fermer, mainly: en-fr, cost: -1}
  pull strings: {fr: tirer les ficelles, cost: -1}
  pull through: {fr: s'en sortir, mainly: en-fr, cost: -1}
  pull to the side: {fr: prendre à part, mainly: en-fr, cost: -1}
  push around: {fr: bousculer, mainly: en-fr, cost: -1}
  push aside: {fr: écarter, cost: {en-fr: -1, fr-en: -0.3}}
  push for: {fr: réclamer, mainly: en-fr, cost: -1}
  push open: {fr: pousser, mainly: en-fr, cost: -1}
  push over: {fr: renverser, mainly: en-fr, cost: -1}
  rain cats and dogs: {fr: pleuvoir des cordes, cost: -1}
  recapture: {fr: reprendre, mainly: en-fr}
  reinvent: réinventer
  retake: {fr: repasser, mainly: en-fr}
  ricochet: ricocher
  rip open: {fr: ouvrir, mainly: en-fr, cost: -1}
  screw in: {fr: visser, mainly: en-fr, cost: -1}
  sever: sectionner
  shoot dead: {fr: abattre, mainly: en-fr, cost: -1}
  shut in: {fr: enfermer, mainly: en-fr, cost: -1}
  slam shut: {fr: claquer, mainly: en-fr, cost: -1}
  slip on: {fr: enfiler, mainly: en-fr, cost: -1}
  smash to pieces: {fr: mettre en pièces, mainly: en-fr, cost: -1}
  snap at: {fr: rembarrer, cost: {en-fr: -1}}
  snap out of it: {fr: se reprendre, mainly: en-fr, cost: -2}
  spill the beans: {fr: vendre la mèche, cost: -1}
  stab in the back: {fr: poignarder dans le dos, cost: -1}
  stab to death: {fr: poignarder à mort, cost: -1}
  starve to death: {fr: mourir de faim, mainly: en-fr, cost: -1}
  stick to: {fr: coller à, mainly: fr-en, cost: -1}
  stick together: {fr: se serrer les coudes, cost: -1}
  stick up for: {fr: défendre, mainly: en-fr, cost: -1}
  stick with: {fr: s'en tenir, mainly: en-fr, cost: -1}
  subject: {fr: soumettre, mainly: en-fr}
  take: {fr: prélever, mainly: fr-en}
  tear open: {fr: ouvrir, mainly: en-fr, cost: -1}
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
  tie together: {fr: attacher ensemble, cost: -1}
  toss a coin:
    - {fr: tirer à pile ou face, cost: -1}
    - {fr: jouer à pile ou face, cost: {en-fr: -1.3, fr-en: -1}}
  toss and turn: {fr: se retourner dans son lit, cost: {fr-en: -1}}
  tread: {fr: marcher, mainly: en-fr}
  type in: {fr: taper, mainly: en-fr, cost: -1}
  unbuckle: {fr: détacher, mainly: en-fr}
  wash dishes: {fr: faire la vaisselle, mainly: en-fr, cost: -1}
  weigh in: {fr: intervenir, mainly: en-fr, cost: -1}
  wipe clean: {fr: essuyer, mainly: en-fr, cost: -1}
