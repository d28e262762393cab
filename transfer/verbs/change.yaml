# English and French verbs: change.
format: 1

verbs:
  appear: [apparaître, {fr: paraître, cost: {fr-en: 1}}, {fr: sembler, cost: {fr-en: 2}}, figurer]
  begin: [commencer, {fr: se mettre, cost: {fr-en: 0.7}}, débuter, entamer]
  blow up: {fr: "exploser, faire sauter, gonfler", cost: {fr-en: 1}}
  boil: bouillir, faire bouillir
  burst: éclater, crever
  cause: [causer, provoquer, {fr: entraîner, cost: {fr-en: 1}}]
  cease: {fr: cesser, cost: {fr-en: 1}}
  centralize: centraliser
  change:
    - changer
    - {fr: se changer, cost: {fr-en: -0.3}}
    - modifier
    - {fr: changer de, cost: {fr-en: -0.3}}
    - {fr: se transformer, cost: {fr-en: 0.7}}
    - fr: changer de
      if_en: "(x :ARG2 (y / subject.n|train.n|plane.n|bus.n|job.n|place.n|seat.n|\
        color.n :det indef))"
      mainly: en-fr
      cost: -6
  change clothes: {fr: se changer, cost: {en-fr: -1.5, fr-en: 0.7}}
  change the subject: {fr: changer de sujet, cost: -1.5}
  clear up: [{fr: s'éclaircir, cost: {fr-en: -0.3}}, éclaircir]
  come to an end: {fr: prendre fin, cost: {en-fr: -1.5, fr-en: 1}}
  continue:
    - continuer
    - {fr: poursuivre, cost: {fr-en: 2}}
    - {fr: se poursuivre, cost: {fr-en: -0.3}}
  cool down: [{fr: refroidir, cost: {fr-en: 1}}, {fr: se calmer, cost: {fr-en: 1.7}}]
  cool off: [{fr: refroidir, cost: {fr-en: 2}}, {fr: se calmer, cost: {fr-en: 1.7}}]
  decline: [{fr: refuser, cost: {fr-en: 2}}, {fr: baisser, cost: {fr-en: 1}}, décliner]
  decrease: [diminuer, {fr: baisser, cost: {fr-en: 2}}]
  develop: [développer, {fr: se développer, cost: {fr-en: -0.3}}]
  die: [mourir, {fr: décéder, cost: {fr-en: 1}}, {fr: crever, cost: {fr-en: 2}}]
  die out: [{fr: s'éteindre, cost: {fr-en: -0.3}}, {fr: disparaître, cost: {fr-en: 2}}]
  disappear, vanish: disparaître
  downgrade: déclasser
  drown: [{fr: se noyer, cost: {fr-en: -0.3}}, noyer]
  end:
    - {fr: se terminer, cost: {fr-en: -0.3}}
    - {fr: terminer, cost: {fr-en: 1}}
    - {fr: finir, cost: {fr-en: 2}}
    - {fr: prendre fin, cost: {fr-en: -1.5}}
    - {fr: mettre fin, cost: {fr-en: 1}}
    - {fr: s'achever, cost: {fr-en: -0.3}}
  end up: [finir par, {fr: se retrouver, cost: {fr-en: 1.7}}]
  explode: exploser, faire exploser
  faint: {fr: s'évanouir, cost: {fr-en: -0.3}}
  finish: finir, terminer, achever
  finish up, finish off: {fr: finir, cost: {fr-en: 1}}
  freeze: geler, congeler
  go by: [{fr: passer, cost: {fr-en: 2}}, {fr: s'écouler, cost: {fr-en: 0.7}}]
  go off: [{fr: "sonner, exploser", cost: {fr-en: 2}}, {fr: se passer, mainly: en-fr}]
  go on: [{fr: se passer, cost: {fr-en: 1.7}}, {fr: continuer, cost: {fr-en: 2}}]
  grow:
    - grandir, pousser plante, cultiver, croître, faire pousser
    - {fr: augmenter, cost: {fr-en: 2}}
    - {fr: se développer, cost: {fr-en: 0.7}}
    - fr: pousser plante
      if_en: "(x :ARG1 (y / beard.n|flower.n|grass.n|hair.n|mushroom.n|plant.n|rice.n|tree.n))"
      if_fr: "(x :ARG1 (y / arbre.n|barbe.n|champignon.n|cheveu.n|fleur.n|herbe.n|plante.n|riz.n))"
      cost: {en-fr: -8, fr-en: -1}
    - fr: croître
      if_en: "(x :ARG1 (y / business.n|city.n|company.n|economy.n|number.n|population.n))"
      mainly: en-fr
      cost: -9
  happen:
    - {fr: "se passer, se produire", cost: {fr-en: -0.3}}
    - {fr: arriver, cost: {fr-en: 1}}
    - survenir
    - {fr: avoir lieu, cost: {fr-en: 2}}
    - {fr: advenir, cost: {fr-en: 1}}
    - fr: arriver
      if_fr: "(x :ARG1 (y / ce.pron|quelque_chose.pron|accident.n|chose.n|tout.pron|quoi.pron))"
      mainly: fr-en
      cost: -1
  happen to:
    - {fr: arriver à, cost: -0.3}
    - {fr: arriver à, if_fr: "(x :ARG2 (y :class human|pronoun))", mainly: fr-en, cost: -1.3}
  improve: [améliorer, {fr: s'améliorer, cost: {fr-en: -0.3}}]
  increase: augmenter, accroître
  inhibit: inhiber
  keep on, keep on doing: {fr: continuer, cost: {fr-en: 1}}
  last: durer
  look seem:
    - {fr: avoir l'air, cost: {fr-en: -1.5}}
    - {fr: paraître, cost: {fr-en: 2}}
    - {fr: sembler, cost: {fr-en: 1}}
  lower: baisser, abaisser
  melt: fondre, faire fondre
  modify: {fr: modifier, cost: {fr-en: 1}}
  occur:
    - {fr: "se produire, se passer", cost: {fr-en: 0.7}}
    - {fr: arriver, cost: {fr-en: 2}}
    - {fr: "survenir, avoir lieu", cost: {fr-en: 1}}
  occur to: {fr: venir à l'esprit, cost: {en-fr: -0.3, fr-en: -1.5}}
  pass away: [décéder, {fr: mourir, mainly: en-fr}]
  quit:
    - {fr: arrêter, cost: {fr-en: 2}}
    - {fr: "démissionner, quitter", cost: {fr-en: 1}}
    - {fr: abandonner, cost: {fr-en: 2}}
    - fr: quitter
      if_en: "(x :ARG2 (y / company.n|job.n|school.n|team.n))"
      mainly: en-fr
      cost: -5
  rain: pleuvoir
  reduce: réduire
  remain: [{fr: rester, cost: {fr-en: 1}}, demeurer]
  replace: remplacer
  resume: reprendre
  rise:
    - {fr: "augmenter, monter", cost: {fr-en: 1}}
    - {fr: se lever, cost: {fr-en: 1.7}}
    - fr: se lever
      if_en: "(x :ARG1 (y / moon.n|sun.n))"
      if_fr: "(x :ARG1 (y / lune.n|soleil.n))"
      cost: {en-fr: -4, fr-en: -1.3}
  run out:
    - {fr: manquer de, cost: {fr-en: 0.7}}
    - {fr: "être à court, s'épuiser", cost: {fr-en: -0.3}}
  seem: [sembler, paraître, {fr: avoir l'air, cost: {fr-en: 0.7}}]
  slow down: ralentir
  snow: neiger
  sound:
    - {fr: sembler, cost: {fr-en: 2}}
    - {fr: avoir l'air, cost: {fr-en: 1.7}}
    - {fr: paraître, cost: {fr-en: 2}}
  sound like:
    - {fr: ressembler, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: avoir l'air de, cost: {en-fr: -0.3, fr-en: 0.7}}
  sound ring: [{fr: sonner, cost: {fr-en: 1}}, retentir]
  speed up: {fr: accélérer, cost: {fr-en: 1}}
  start:
    - {fr: commencer, cost: {fr-en: 1}}
    - démarrer
    - {fr: se mettre, cost: {fr-en: -0.3}}
    - {fr: lancer, cost: {fr-en: 1}}
  start up: {fr: démarrer, cost: {fr-en: 1}}
  stay: [rester, séjourner, {fr: "loger, demeurer", cost: {fr-en: 1}}]
  stay away:
    - {fr: rester à l'écart, cost: {fr-en: -1.5}}
    - {fr: se tenir à l'écart, cost: {fr-en: 0.7}}
  stay up: veiller
  stop:
    - arrêter
    - {fr: s'arrêter, cost: {fr-en: -0.3}}
    - cesser
    - {fr: empêcher, mainly: en-fr}
    - {fr: "s'interrompre, s'immobiliser", cost: {fr-en: -0.3}}
  survive: survivre
  switch: {fr: "changer, échanger", cost: {fr-en: 1}}
  take place: [{fr: avoir lieu, cost: -1.5}, {fr: se dérouler, cost: {en-fr: -1.5, fr-en: -0.3}}]
  tend: avoir tendance, tendre à
  transform: {fr: transformer, cost: {fr-en: 1}}
  warm up:
    - {fr: réchauffer, cost: {fr-en: 1}}
    - {fr: "se réchauffer, s'échauffer", cost: {fr-en: -0.3}}
  wear off: {fr: se dissiper, cost: {fr-en: -0.3}}
  wear out: [user, {fr: s'user, cost: {fr-en: -0.3}}, {fr: épuiser, cost: {fr-en: 2}}]
