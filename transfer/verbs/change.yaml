# English and French verbs: change.
format: 1

verbs:
  appear: [apparaître, {fr: paraître, cost: {fr-en: 1}}, {fr: sembler, cost: {fr-en: 2}}]
  become: devenir
  begin: [commencer, {fr: se mettre, cost: {fr-en: 1}}, débuter, entamer]
  blow up:
    - {fr: exploser, cost: {fr-en: 1}}
    - {fr: faire sauter, cost: {fr-en: 1}}
    - {fr: gonfler, cost: {fr-en: 1}}
  boil: bouillir, faire bouillir
  burst: éclater, crever
  cause: [causer, provoquer, {fr: entraîner, cost: {fr-en: 1}}]
  cease: {fr: cesser, cost: {fr-en: 1}}
  change:
    - changer, se changer, modifier, changer de
    - {fr: se transformer, cost: {fr-en: 1}}
    - fr: changer de
      if_en: "(x :ARG2 (y / subject.n|train.n|plane.n|bus.n|job.n|place.n|seat.n|\
        color.n :det indef))"
      only: en-fr
      cost: -6
  change clothes: {fr: se changer, cost: {fr-en: 1}}
  change the subject: changer de sujet
  clear up: s'éclaircir, éclaircir
  come to an end: {fr: prendre fin, cost: {fr-en: 1}}
  come true: se réaliser
  continue: [continuer, {fr: poursuivre, cost: {fr-en: 2}}, se poursuivre]
  cool down: [{fr: refroidir, cost: {fr-en: 1}}, {fr: se calmer, cost: {fr-en: 2}}]
  cool off: [{fr: refroidir, cost: {fr-en: 2}}, {fr: se calmer, cost: {fr-en: 2}}]
  decline: [{fr: refuser, cost: {fr-en: 2}}, {fr: baisser, cost: {fr-en: 1}}, décliner]
  decrease: [diminuer, {fr: baisser, cost: {fr-en: 2}}]
  develop: développer, se développer
  die: [mourir, {fr: décéder, cost: {fr-en: 1}}]
  die out: [s'éteindre, {fr: disparaître, cost: {fr-en: 2}}]
  disappear, vanish: disparaître
  drown: se noyer, noyer
  end:
    - se terminer
    - {fr: terminer, cost: {fr-en: 1}}
    - {fr: finir, cost: {fr-en: 2}}
    - prendre fin
    - {fr: mettre fin, cost: {fr-en: 1}}
  end up: [finir par, {fr: se retrouver, cost: {fr-en: 2}}]
  explode: exploser, faire exploser
  faint: s'évanouir
  fall apart: [{fr: s'effondrer, cost: {fr-en: 1}}, tomber en morceaux]
  fall become: tomber devenir
  fall behind: prendre du retard
  finish: finir, terminer, achever
  finish up, finish off: {fr: finir, cost: {fr-en: 1}}
  freeze: geler, congeler
  get angry: se mettre en colère, se fâcher, s'énerver
  get arrested: se faire arrêter
  get become:
    - {fr: devenir, cost: {fr-en: 1}}
    - fr: tomber devenir
      if_en: "(x :ARG2 (y / ill.adj|pregnant.adj|sick.adj))"
      if_fr: "(x :ARG2 (y / enceinte.adj|malade.adj))"
      cost: {en-fr: -2, fr-en: -1}
  get better: [aller mieux, {fr: s'améliorer, cost: {fr-en: 1}}]
  get bored: s'ennuyer
  get caught: se faire prendre
  get cold: refroidir, se refroidir
  get dirty: se salir
  get divorced: {fr: divorcer, cost: {fr-en: 1}}
  get dressed: s'habiller
  get drunk: se soûler, s'enivrer
  get engaged: se fiancer
  get fat: grossir
  get fired: se faire virer
  get going: [{fr: se mettre en route, cost: {fr-en: 1}}, {fr: partir, only: en-fr}]
  get hurt, get injured: se blesser, se faire mal
  get involved: [s'impliquer, {fr: se mêler, cost: {fr-en: 1}}]
  get killed: se faire tuer
  get lost: se perdre, s'égarer
  get mad:
    - {fr: se mettre en colère, cost: {fr-en: 1}}
    - {fr: se fâcher, cost: {fr-en: 1}}
    - {fr: s'énerver, cost: {fr-en: 2}}
  get old, grow old, get older: vieillir
  get paid: se faire payer
  get ready: se préparer
  get rich: s'enrichir
  get started: {fr: commencer, cost: {fr-en: 2}}
  get tired: se fatiguer, se lasser
  get undressed: {fr: se déshabiller, cost: {fr-en: 1}}
  get upset: [{fr: s'énerver, cost: {fr-en: 1}}, {fr: se fâcher, cost: {fr-en: 2}}]
  get used, get accustomed: s'habituer
  get well: [{fr: se rétablir, cost: {fr-en: 1}}, {fr: guérir, cost: {fr-en: 2}}]
  get wet: se mouiller
  get worse: empirer, s'aggraver
  go bad: [se gâter, {fr: pourrir, cost: {fr-en: 1}}]
  go bankrupt: faire faillite
  go become: {fr: devenir, only: en-fr}
  go by: [{fr: passer, cost: {fr-en: 2}}, {fr: s'écouler, cost: {fr-en: 1}}]
  go off: [{fr: sonner, cost: {fr-en: 2}}, {fr: exploser, cost: {fr-en: 2}}]
  go on: [{fr: se passer, cost: {fr-en: 2}}, {fr: continuer, cost: {fr-en: 2}}]
  go wrong: aller de travers, tourner mal
  grow:
    - grandir, pousser plante, cultiver, croître, faire pousser
    - {fr: augmenter, cost: {fr-en: 2}}
    - {fr: se développer, cost: {fr-en: 1}}
    - fr: pousser plante
      if_en: "(x :ARG1 (y / beard.n|flower.n|grass.n|hair.n|mushroom.n|plant.n|rice.n|tree.n))"
      if_fr: "(x :ARG1 (y / arbre.n|barbe.n|champignon.n|cheveu.n|fleur.n|herbe.n|plante.n|riz.n))"
      cost: {en-fr: -8, fr-en: -1}
    - fr: croître
      if_en: "(x :ARG1 (y / business.n|city.n|company.n|economy.n|number.n|population.n))"
      only: en-fr
      cost: -9
  grow become: {fr: devenir, cost: {fr-en: 2}}
  grow up: {fr: grandir, cost: {fr-en: 1}}
  happen:
    - se passer, se produire
    - {fr: arriver, cost: {fr-en: 1}}
    - survenir
    - {fr: avoir lieu, cost: {fr-en: 2}}
  happen to:
    - arriver à
    - {fr: arriver à, if_fr: "(x :ARG2 (y :class human|pronoun))", only: fr-en, cost: -1}
  improve: améliorer, s'améliorer
  increase: augmenter, accroître
  keep on, keep on doing: {fr: continuer, cost: {fr-en: 1}}
  last: durer
  look seem: [avoir l'air, {fr: paraître, cost: {fr-en: 2}}, {fr: sembler, cost: {fr-en: 1}}]
  lower: baisser
  melt: fondre, faire fondre
  modify: {fr: modifier, cost: {fr-en: 1}}
  occur:
    - {fr: se produire, cost: {fr-en: 1}}
    - {fr: se passer, cost: {fr-en: 1}}
    - {fr: arriver, cost: {fr-en: 2}}
    - {fr: survenir, cost: {fr-en: 1}}
    - {fr: avoir lieu, cost: {fr-en: 1}}
  occur to: venir à l'esprit
  pass away: [décéder, {fr: mourir, only: en-fr}]
  quit:
    - {fr: arrêter, cost: {fr-en: 2}}
    - {fr: démissionner, cost: {fr-en: 1}}
    - {fr: quitter, cost: {fr-en: 1}}
    - {fr: abandonner, cost: {fr-en: 2}}
  rain: pleuvoir
  reduce: réduire
  remain: [{fr: rester, cost: {fr-en: 1}}, demeurer]
  replace: remplacer
  resume: reprendre
  rise:
    - {fr: augmenter, cost: {fr-en: 1}}
    - {fr: monter, cost: {fr-en: 1}}
    - {fr: se lever, cost: {fr-en: 2}}
    - fr: se lever
      if_en: "(x :ARG1 (y / moon.n|sun.n))"
      if_fr: "(x :ARG1 (y / lune.n|soleil.n))"
      cost: {en-fr: -4, fr-en: -1}
  run out: [{fr: manquer de, cost: {fr-en: 1}}, être à court, s'épuiser]
  seem: [sembler, paraître, {fr: avoir l'air, cost: {fr-en: 1}}]
  slow down: ralentir
  snow: neiger
  sound:
    - {fr: sembler, cost: {fr-en: 2}}
    - {fr: avoir l'air, cost: {fr-en: 2}}
    - {fr: paraître, cost: {fr-en: 2}}
  sound like: [{fr: ressembler, cost: {fr-en: 2}}, {fr: avoir l'air de, cost: {fr-en: 1}}]
  sound ring: [{fr: sonner, cost: {fr-en: 1}}, retentir]
  speed up: {fr: accélérer, cost: {fr-en: 1}}
  start: [{fr: commencer, cost: {fr-en: 1}}, démarrer, se mettre, {fr: lancer, cost: {fr-en: 1}}]
  start up: {fr: démarrer, cost: {fr-en: 1}}
  stay: [rester, séjourner, {fr: loger, cost: {fr-en: 1}}, {fr: demeurer, cost: {fr-en: 1}}]
  stay away: [rester à l'écart, {fr: se tenir à l'écart, cost: {fr-en: 1}}]
  stay up: veiller
  stop: [arrêter, s'arrêter, cesser, {fr: empêcher, only: en-fr}]
  survive: survivre
  switch: [{fr: changer, cost: {fr-en: 1}}, {fr: échanger, cost: {fr-en: 1}}]
  take place: avoir lieu, se dérouler
  tend: avoir tendance
  transform: {fr: transformer, cost: {fr-en: 1}}
  warm up: [{fr: réchauffer, cost: {fr-en: 1}}, se réchauffer, s'échauffer]
  wear off: se dissiper
  wear out: [user, s'user, {fr: épuiser, cost: {fr-en: 2}}]
