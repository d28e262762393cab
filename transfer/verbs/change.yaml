# English and French verbs: change.
format: 1

verbs:
  appear: apparaître, paraître
  become: devenir
  begin: commencer
  boil: bouillir
  burst: éclater
  cause: causer, provoquer
  change: changer
  continue: continuer
  decline: {fr: baisser, cost: {fr-en: 1}}
  decrease: diminuer
  develop: développer, se développer
  die: mourir
  disappear, vanish: disparaître
  drown: se noyer, noyer
  end: [se terminer, {fr: terminer, cost: {fr-en: 1}}]
  explode: exploser
  faint: s'évanouir
  finish: finir, terminer
  freeze: geler
  get become: {fr: devenir, cost: {fr-en: 1}}
  grow: grandir, pousser plante, cultiver
  grow up: {fr: grandir, cost: {fr-en: 1}}
  happen to: arriver à
  happen, occur: [se passer, se produire, {fr: arriver, cost: {fr-en: 1}}]
  improve: améliorer, s'améliorer
  increase: augmenter
  keep on: {fr: continuer, cost: {fr-en: 1}}
  last: durer
  look seem: {fr: paraître, cost: {fr-en: 1}}
  lower: baisser
  melt: fondre
  modify: modifier
  rain: pleuvoir
  reduce: réduire
  remain: rester, demeurer
  replace: remplacer
  rise:
    - {fr: augmenter, cost: {fr-en: 1}}
    - {fr: monter, cost: {fr-en: 1}}
    - {fr: se lever, cost: {fr-en: 2}}
  seem: sembler
  snow: neiger
  start: [{fr: commencer, cost: {fr-en: 1}}, démarrer]
  stay: {fr: rester, cost: {fr-en: 1}}
  stop: arrêter, s'arrêter, cesser
  survive: survivre
  take place: avoir lieu
  tend: avoir tendance
  transform: transformer
