# English and French verbs: relations.
format: 1

verbs:
  ask after: {fr: demander des nouvelles, cost: {en-fr: -1, fr-en: -0.3}}
  associate: associer
  associate with: {fr: fréquenter, cost: {en-fr: -1, fr-en: 2}}
  befriend: {fr: se lier d'amitié, cost: {fr-en: -0.3}}
  belittle, put down belittle: rabaisser, dénigrer
  betray: trahir
  break the ice: {fr: briser la glace, cost: {en-fr: -1, fr-en: -0.3}}
  care about: {fr: tenir à, cost: {en-fr: -0.3, fr-en: 1.7}}
  chat up: {fr: draguer, cost: {en-fr: -0.7, fr-en: 2}}
  comfort: [réconforter, {fr: consoler, cost: {fr-en: 1}}]
  communicate: communiquer
  compliment: complimenter
  confide: [{fr: se confier, cost: {fr-en: -0.3}}, {fr: confier, cost: {fr-en: 1}}]
  console: consoler
  correspond: correspondre
  despise: mépriser
  disdain: [{fr: mépriser, cost: {fr-en: 2}}, {fr: dédaigner, cost: {fr-en: 1}}]
  disown: renier
  disrespect: {fr: manquer de respect, cost: {fr-en: -0.3}}
  ditch: [{fr: larguer, cost: {fr-en: 1}}, {fr: abandonner, cost: {fr-en: 2}}]
  divorce: divorcer
  do a favor: {fr: rendre service, cost: {en-fr: -0.3}}
  favor: favoriser, privilégier
  flatter: flatter
  get married: {fr: se marier, cost: -0.3}
  hit on: {fr: draguer, cost: {en-fr: -0.3, fr-en: 1}}
  honor: honorer
  humiliate: humilier
  indulge: [{fr: gâter, cost: {fr-en: 1}}, {fr: s'adonner, cost: {fr-en: -0.3}}]
  interact: interagir
  invite: [inviter, convier, {fr: proposer, cost: {fr-en: 2}}]
  marry, wed: [épouser, {fr: se marier, cost: {fr-en: 0.7}}]
  meet:
    - rencontrer
    - {fr: se rencontrer, cost: {fr-en: -0.3}}
    - {fr: retrouver, cost: {fr-en: 1}}
    - {fr: "se retrouver, se réunir, faire la connaissance, se voir", cost: {fr-en: -0.3}}
    - faire connaissance ensemble
  meet up:
    - {fr: retrouver, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: se retrouver, cost: {en-fr: -0.7, fr-en: 0.7}}
  mingle: {fr: se mêler, cost: {fr-en: 1.7}}
  mock: [{fr: se moquer, cost: {fr-en: 1.7}}, railler]
  offend: [offenser, vexer, {fr: froisser, cost: {fr-en: 1}}]
  pamper: dorloter, choyer
  part: [{fr: se séparer, cost: {fr-en: 1.7}}, {fr: se quitter, mainly: fr-en}]
  praise:
    - {fr: féliciter, cost: {fr-en: 1}}
    - {fr: faire l'éloge, cost: {en-fr: 1, fr-en: -0.3}}
    - {fr: louer éloge, cost: {en-fr: 1}}
  rat: {fr: dénoncer, cost: {fr-en: 2}}
  reassure: rassurer
  remarry: {fr: se remarier, cost: {fr-en: -0.3}}
  reprimand, rebuke: réprimander
  reproach:
    - {fr: reprocher, cost: {fr-en: 1}}
    - {fr: faire des reproches, cost: {fr-en: -0.3}}
    - {fr: blâmer, cost: {fr-en: 1}}
  ridicule: ridiculiser
  salute: {fr: saluer, cost: {fr-en: 2}}
  scold:
    - gronder
    - {fr: réprimander, cost: {fr-en: 2}}
    - {fr: sermonner, cost: {fr-en: 1}}
    - {fr: enguirlander, mainly: fr-en}
  scorn: [{fr: mépriser, cost: {fr-en: 2}}, dédaigner]
  shame, disgrace, dishonor: faire honte, déshonorer
  snub: snober
  sympathize: compatir, sympathiser
  tease: [taquiner, {fr: asticoter, mainly: fr-en}]
  tell on: {fr: dénoncer, cost: {en-fr: -0.3, fr-en: 1}}
  visit:
    - visiter, rendre visite
    - {fr: rendre visite, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3}}
    - {fr: rendre visite, if_en: "(x :ARG2 (y :class pronoun))", mainly: en-fr, cost: -4}
  wave goodbye: {fr: dire au revoir, cost: {en-fr: -1, fr-en: 0.7}}
  welcome: [accueillir, {fr: souhaiter la bienvenue, mainly: fr-en, cost: -1}]
