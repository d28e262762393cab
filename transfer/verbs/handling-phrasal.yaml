# English and French verbs: handling phrasal verbs.
format: 1

verbs:
  bite off: {fr: arracher, mainly: en-fr, cost: -1}
  block out: {fr: bloquer, mainly: en-fr, cost: -1}
  blow away: {fr: emporter, mainly: en-fr, cost: -1}
  blow down: {fr: abattre, mainly: en-fr, cost: -1}
  blow off: {fr: emporter, mainly: en-fr, cost: -1}
  break away: {fr: se détacher, mainly: en-fr, cost: -1}
  brush up: {fr: réviser, mainly: en-fr, cost: -1}
  buckle up: {fr: s'attacher, cost: {en-fr: -1, fr-en: 3}}
  build up:
    - {fr: s'accumuler, mainly: en-fr, cost: -1}
    - {fr: développer, mainly: en-fr, cost: -1.3}
  burn out: {fr: griller, mainly: en-fr, cost: -1}
  burn up: {fr: brûler, mainly: en-fr, cost: -1}
  carry off: {fr: emporter, mainly: en-fr, cost: -1}
  chew up: {fr: mâcher, mainly: en-fr, cost: -1}
  chop off: {fr: couper, mainly: en-fr, cost: -1}
  chop up: {fr: hacher, mainly: en-fr, cost: -1}
  clean off: {fr: nettoyer, mainly: en-fr, cost: -1}
  close up: {fr: fermer, mainly: en-fr, cost: -1}
  copy down: {fr: recopier, cost: {en-fr: -1}}
  crack up: {fr: éclater de rire, mainly: en-fr, cost: -1}
  cross off: {fr: rayer, mainly: en-fr, cost: -1}
  cut away: {fr: couper, mainly: en-fr, cost: -1}
  dig out: {fr: déterrer, mainly: en-fr, cost: -1}
  dry out: {fr: sécher, mainly: en-fr, cost: -1}
  dust off: {fr: épousseter, mainly: en-fr, cost: -1}
  empty out: {fr: vider, mainly: en-fr, cost: -1}
  fold up: {fr: plier, mainly: en-fr, cost: -1}
  gather up: {fr: rassembler, mainly: en-fr, cost: -1}
  get out:
    - {fr: se tirer partir, mainly: fr-en, cost: -0.3}
    - {fr: se barrer, mainly: fr-en, cost: -0.3}
  go off: {fr: se déclencher, mainly: fr-en, cost: -0.3}
  gulp down: {fr: engloutir, mainly: en-fr, cost: -1}
  hand down: {fr: transmettre, mainly: en-fr, cost: -1}
  hide away: {fr: cacher, mainly: en-fr, cost: -1}
  hide out: {fr: se cacher, mainly: en-fr, cost: -1}
  hook up: {fr: brancher, mainly: en-fr, cost: -1}
  hunt down: {fr: traquer, mainly: en-fr, cost: -1}
  iron out: {fr: aplanir, cost: {en-fr: -1}}
  kick off: {fr: démarrer, mainly: en-fr, cost: -1}
  lash out: {fr: s'emporter, mainly: en-fr, cost: -1}
  load up: {fr: charger, mainly: en-fr, cost: -1}
  lock away: {fr: enfermer, mainly: en-fr, cost: -1}
  lock out: {fr: enfermer dehors, cost: -1}
  mark down: {fr: noter, mainly: en-fr, cost: -1}
  nail down: {fr: clouer, mainly: en-fr, cost: -1}
  note down: {fr: noter, mainly: en-fr, cost: -1}
  open up: [{fr: ouvrir, mainly: en-fr, cost: -1}, {fr: s'ouvrir, mainly: en-fr, cost: -1.3}]
  pack away: {fr: ranger, mainly: en-fr, cost: -1}
  peel off: {fr: décoller, mainly: en-fr, cost: -1}
  pin down: {fr: cerner, mainly: en-fr, cost: -1}
  plug up: {fr: boucher, mainly: en-fr, cost: -1}
  pour out: {fr: verser, mainly: en-fr, cost: -1}
  pull away: {fr: s'éloigner, mainly: en-fr, cost: -1}
  pump up: {fr: gonfler, mainly: en-fr, cost: -1}
  push down: {fr: enfoncer, mainly: en-fr, cost: -1}
  push out: {fr: expulser, mainly: en-fr, cost: -1}
  push up: {fr: faire monter, cost: {en-fr: -1, fr-en: 3}}
  rinse off: {fr: rincer, mainly: en-fr, cost: -1}
  rinse out: {fr: rincer, mainly: en-fr, cost: -1}
  rip out: {fr: arracher, mainly: en-fr, cost: -1}
  rip up: {fr: déchirer, mainly: en-fr, cost: -1}
  roll down: {fr: baisser, mainly: en-fr, cost: -1}
  round up: {fr: rassembler, mainly: en-fr, cost: -1}
  rub off: {fr: effacer, mainly: en-fr, cost: -1}
  rub out: {fr: effacer, mainly: en-fr, cost: -1}
  saw off: {fr: scier, mainly: en-fr, cost: -1}
  scoop up: {fr: ramasser, mainly: en-fr, cost: -1}
  scrape off: {fr: gratter, mainly: en-fr, cost: -1}
  seal off: {fr: boucler, mainly: en-fr, cost: -1}
  shake up: {fr: secouer, mainly: en-fr, cost: -1}
  shave off: {fr: raser, mainly: en-fr, cost: -1}
  shoot down: {fr: abattre, mainly: en-fr, cost: -1}
  shut out: {fr: exclure, mainly: en-fr, cost: -1}
  slice up: {fr: trancher, mainly: en-fr, cost: -1}
  slip up: {fr: se tromper, mainly: en-fr, cost: -1}
  soak up: {fr: absorber, mainly: en-fr, cost: -1}
  stack up: {fr: empiler, mainly: en-fr, cost: -1}
  stir up: {fr: provoquer, mainly: en-fr, cost: -1}
  swallow up: {fr: engloutir, mainly: en-fr, cost: -1}
  sweep away: {fr: emporter, mainly: en-fr, cost: -1}
  sweep up: {fr: balayer, mainly: en-fr, cost: -1}
  tear out: {fr: arracher, mainly: en-fr, cost: -1}
  tie down: {fr: attacher, mainly: en-fr, cost: -1}
  toss out: {fr: jeter, mainly: en-fr, cost: -1}
  type up: {fr: taper, mainly: en-fr, cost: -1}
  wash down: {fr: arroser, mainly: en-fr, cost: -1}
  wash off: [{fr: partir, mainly: en-fr, cost: -1}, {fr: enlever, mainly: en-fr, cost: -1.3}]
  wash out: {fr: rincer, mainly: en-fr, cost: -1}
  water down: {fr: diluer, mainly: en-fr, cost: -1}
  wear down: {fr: user, mainly: en-fr, cost: -1}
  weed out: {fr: éliminer, mainly: en-fr, cost: -1}
  wipe away: {fr: essuyer, mainly: en-fr, cost: -1}
