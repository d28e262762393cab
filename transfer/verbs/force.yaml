# English and French verbs: force.
format: 1

verbs:
  bang: {fr: "cogner, claquer", cost: {fr-en: 1}}
  break:
    - casser
    - {fr: se casser, cost: {fr-en: -0.3}}
    - briser
    - {fr: rompre, cost: {fr-en: 1}}
    - enfreindre
    - {fr: "se briser, se rompre", cost: {fr-en: -0.3}}
    - {fr: enfreindre, if_en: "(x :ARG2 (y / law.n|rule.n))", mainly: en-fr, cost: -8}
    - {fr: briser, if_en: "(x :ARG2 (y / heart.n|ice.n|silence.n))", mainly: en-fr, cost: -9}
    - fr: battre
      if_en: "(x :ARG2 (y / record.n))"
      if_fr: "(x :ARG2 (y / record.n))"
      cost: {en-fr: -10, fr-en: -1}
    - fr: rompre
      if_en: "(x :ARG2 (y / promise.n))"
      if_fr: "(x :ARG2 (y / promesse.n))"
      cost: {en-fr: -11, fr-en: -1}
  break down:
    - {fr: tomber en panne, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: s'effondrer, cost: {en-fr: -0.7, fr-en: 1.7}}
  break in: {fr: entrer par effraction, cost: {fr-en: -0.3}}
  break into:
    - {fr: cambrioler, cost: {en-fr: -1}}
    - {fr: s'introduire dans, mainly: fr-en, cost: -0.5}
  break off:
    - {fr: rompre, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: interrompre, cost: {en-fr: -0.7, fr-en: 1}}
  break out:
    - {fr: éclater, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: se déclarer, mainly: fr-en, cost: -0.5}
    - {fr: se déchaîner, mainly: fr-en, cost: -0.3}
  break up:
    - {fr: rompre avec, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se séparer, cost: {en-fr: 0.3, fr-en: 0.7}}
  bump: [cogner, {fr: heurter, cost: {fr-en: 2}}]
  bump into:
    - {fr: tomber sur, cost: {en-fr: -1, fr-en: 1.7}}
    - {fr: heurter, cost: {en-fr: -1, fr-en: 2}}
    - {fr: se cogner, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: se heurter, mainly: fr-en, cost: -0.3}
  burn: brûler
  burn down: [{fr: incendier, cost: {en-fr: -0.7}}, {fr: brûler, mainly: en-fr, cost: -0.7}]
  collapse:
    - {fr: s'effondrer, cost: {fr-en: -0.3}}
    - {fr: s'écrouler, cost: {fr-en: -0.3}}
    - {fr: s'affaler, mainly: fr-en, cost: -0.3}
    - {fr: crouler, mainly: fr-en}
  collide: [{fr: entrer en collision, cost: {fr-en: -0.3}}, {fr: heurter, cost: {fr-en: 2}}]
  crack: [{fr: craquer, cost: {fr-en: 1}}, fissurer, {fr: se fissurer, cost: {fr-en: -0.3}}, fêler]
  crash:
    - {fr: s'écraser, cost: {fr-en: -0.3}}
    - {fr: planter, cost: 1}
    - {fr: écraser, cost: {en-fr: 1, fr-en: 2}}
  crash into: [{fr: percuter, cost: {en-fr: -1}}, {fr: heurter, cost: {en-fr: -1, fr-en: 2}}]
  crush, squash: [{fr: écraser, cost: {fr-en: 1}}, broyer]
  cut: [couper, tailler, {fr: découper, cost: {fr-en: 1}}]
  cut down: {fr: abattre, cost: {en-fr: -0.7}}
  cut down on: {fr: réduire, cost: {en-fr: -0.7, fr-en: 1}}
  cut off: {fr: couper, cost: {en-fr: -0.7, fr-en: 1}}
  cut out: {fr: découper, cost: {en-fr: -0.7}}
  cut up: {fr: découper, cost: {en-fr: -0.7, fr-en: 2}}
  damage: endommager, abîmer
  delete: supprimer
  delete from: supprimer de
  destroy: détruire
  erase: effacer
  hit: [frapper, heurter, {fr: "toucher, taper", cost: {fr-en: 1}}]
  kick:
    - {fr: donner un coup de pied, cost: {fr-en: -0.3}}
    - botter
    - {fr: frapper, cost: {fr-en: 2}}
    - {fr: taper dans, mainly: fr-en, cost: -1}
  kick out:
    - {fr: virer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: mettre dehors, cost: {en-fr: -0.7}}
    - {fr: expulser, cost: {en-fr: -0.7, fr-en: 2}}
  knock down, knock over: {fr: renverser, cost: {en-fr: -0.7, fr-en: 1}}
  knock on: {fr: frapper à, cost: {en-fr: -1, fr-en: -0.3}}
  knock out: {fr: assommer, cost: {en-fr: -0.7}}
  mess up:
    - {fr: foirer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: gâcher, cost: {en-fr: -0.7, fr-en: 1}}
  pound: [{fr: marteler, cost: {fr-en: 1}}, {fr: battre, cost: {fr-en: 2}}]
  punch: [{fr: frapper, cost: {fr-en: 2}}, {fr: donner un coup de poing, cost: {fr-en: -0.3}}]
  rip: [{fr: déchirer, cost: {fr-en: 2}}, {fr: se déchirer, cost: {fr-en: 0.7}}]
  rip off: [{fr: arnaquer, cost: {en-fr: -0.7}}, {fr: arracher, cost: {en-fr: -0.7, fr-en: 2}}]
  ruin: ruiner, gâcher
  screw up:
    - {fr: foirer, cost: {en-fr: -0.7}}
    - {fr: merder, cost: {en-fr: -0.7}}
    - {fr: se planter, mainly: fr-en, cost: -0.3}
    - {fr: se gourer, mainly: fr-en, cost: -0.3}
  shatter: [{fr: briser, cost: {fr-en: 2}}, {fr: voler en éclats, cost: {fr-en: -0.3}}]
  shoot: [tirer feu, {fr: abattre, cost: 1}, {fr: tirer sur, cost: {en-fr: 1, fr-en: 0.7}}]
  shoot at: {fr: tirer sur, cost: {en-fr: -1, fr-en: -0.3}}
  slap, smack: gifler
  smash: [fracasser, {fr: briser, cost: {fr-en: 1}}]
  snap:
    - {fr: casser, cost: {fr-en: 1}}
    - {fr: craquer, cost: {fr-en: 2}}
    - {fr: mordre, cost: {fr-en: 1}}
  spank: [{fr: donner une fessée, cost: {fr-en: -0.3}}, fesser]
  split:
    - {fr: partager, cost: {fr-en: 1}}
    - fendre
    - {fr: diviser, cost: {fr-en: 1}}
    - {fr: se séparer, cost: {fr-en: 1.7}}
  split up: {fr: se séparer, cost: {en-fr: -0.7, fr-en: -0.3}}
  spoil: [gâter, {fr: gâcher, cost: {fr-en: 2}}]
  strike, knock: {fr: frapper, cost: {fr-en: 1}}
  tear: [déchirer, {fr: se déchirer, cost: {fr-en: -0.3}}, {fr: arracher, cost: {fr-en: 1}}]
  tear down: {fr: démolir, cost: {en-fr: -0.7, fr-en: 2}}
  tear off: {fr: arracher, cost: {en-fr: -0.7, fr-en: 2}}
  tear up, tear apart: {fr: déchirer, cost: {en-fr: -0.7, fr-en: 1}}
  whip: fouetter
