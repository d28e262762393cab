# English and French verbs: mind.
format: 1

verbs:
  agree: être d'accord, se mettre d'accord
  agree on:
    - {fr: se mettre d'accord, cost: {fr-en: 1}}
    - être d'accord sur
    - {fr: convenir de, cost: {fr-en: 1}}
  assume:
    - {fr: supposer, cost: {fr-en: 1}}
    - {fr: présumer, cost: {fr-en: 1}}
    - {fr: assumer, cost: {fr-en: 1}}
  believe: [croire, {fr: penser, cost: {fr-en: 1}}]
  believe in: croire en
  bring someone to: {fr: amener, cost: {fr-en: 2}}
  calculate: calculer
  check: [vérifier, {fr: contrôler, cost: {fr-en: 1}}, {fr: consulter, cost: {fr-en: 2}}]
  check in: s'enregistrer
  check out: [{fr: vérifier, cost: {fr-en: 2}}, {fr: regarder, cost: {fr-en: 2}}]
  choose: choisir
  compare: comparer
  concentrate, focus: se concentrer
  consider:
    - considérer, envisager
    - {fr: estimer, cost: {fr-en: 1}}
    - {fr: réfléchir à, cost: {fr-en: 2}}
  count: compter
  count on: [compter sur, {fr: compter faire, cost: {fr-en: 2}}]
  decide: décider, se décider
  depend on: {fr: compter sur, only: en-fr}
  desire: {fr: désirer, cost: {fr-en: 1}}
  disagree: [être en désaccord, {fr: désapprouver, cost: {fr-en: 1}}]
  discover: découvrir
  doubt: douter
  dream: rêver
  escape avoid: échapper
  examine: examiner
  expect:
    - s'attendre
    - {fr: attendre, cost: {fr-en: 2}}
    - {fr: espérer, cost: {fr-en: 1}}
    - {fr: compter faire, cost: {fr-en: 1}}
  feel like: avoir envie, avoir l'impression de
  find out:
    - {fr: découvrir, cost: {fr-en: 1}}
    - {fr: apprendre, cost: {fr-en: 1}}
    - {fr: savoir, cost: {fr-en: 1}}
  foresee: {fr: prévoir, cost: {fr-en: 1}}
  forget: oublier
  get a hold: [{fr: joindre, cost: {fr-en: 2}}, {fr: mettre la main, cost: {fr-en: 1}}]
  go back up: {fr: remonter, cost: {fr-en: 2}}
  guess: [{fr: supposer, cost: {fr-en: 2}}, deviner, {fr: imaginer, cost: {fr-en: 1}}]
  hesitate: hésiter
  hope: espérer
  hope for: {fr: espérer, cost: {fr-en: 2}}
  identify with: s'identifier
  ignore: [ignorer, {fr: négliger, cost: {fr-en: 1}}]
  imagine: imaginer, s'imaginer
  intend: avoir l'intention, compter faire
  invent: inventer
  judge: juger
  keep from: {fr: empêcher, cost: {fr-en: 1}}
  know:
    - savoir
    - {fr: connaître, cost: {en-fr: 1}}
    - {fr: connaître, if_en: "(x :ARG2 (y :class human|place))", only: en-fr, cost: -3}
    - {fr: connaître, if_en: "(x :ARG2 (y :number n))", only: en-fr, cost: -4}
  know about: [être au courant, {fr: connaître, cost: {fr-en: 1}}, {fr: savoir, cost: {fr-en: 2}}]
  know how: savoir faire
  learn: apprendre
  learn how: {fr: apprendre, cost: {fr-en: 2}}
  mean: [vouloir dire, signifier, {fr: avoir l'intention, cost: {fr-en: 1}}]
  measure: mesurer
  meet up with: {fr: retrouver, cost: {fr-en: 2}}
  mind: [{fr: se soucier, cost: {fr-en: 1}}, {fr: faire attention, only: en-fr}]
  misunderstand: comprendre de travers, se méprendre
  need: avoir besoin
  nickname: surnommer
  notice: remarquer, s'apercevoir
  pay attention: faire attention
  plan:
    - prévoir, planifier
    - {fr: compter faire, cost: {fr-en: 2}}
    - projeter
    - {fr: avoir l'intention, cost: {fr-en: 2}}
    - {fr: envisager, cost: {fr-en: 1}}
  predict: prédire
  prove: prouver
  prove be: [{fr: s'avérer, cost: {fr-en: 1}}, {fr: se révéler, cost: {fr-en: 1}}]
  realize:
    - se rendre compte, réaliser, prendre conscience
    - {fr: s'apercevoir, cost: {fr-en: 1}}
    - {fr: comprendre, cost: {fr-en: 2}}
  recall: [{fr: se rappeler, cost: {fr-en: 1}}, {fr: se souvenir, cost: {fr-en: 1}}]
  recognize: reconnaître
  rely:
    - {fr: compter sur, cost: {fr-en: 1}}
    - {fr: se fier, cost: {fr-en: 1}}
    - {fr: dépendre, cost: {fr-en: 1}}
  remember: [se souvenir, se rappeler, {fr: retenir, cost: {fr-en: 2}}]
  remember to: penser à faire
  solve: [résoudre, {fr: régler, cost: {fr-en: 2}}]
  study: étudier, réviser
  suppose: [supposer, {fr: présumer, cost: {fr-en: 2}}]
  suspect: soupçonner, suspecter, se douter
  talk into: {fr: convaincre, cost: {fr-en: 1}}
  talk out: {fr: dissuader, cost: {fr-en: 2}}
  teach: enseigner, apprendre à
  tell about: {fr: parler de, cost: {fr-en: 2}}
  think: [penser, {fr: réfléchir, cost: {en-fr: 1}}, {fr: croire, cost: 1}]
  think about: penser à, réfléchir à, songer
  think of: penser de
  think over, reflect on: {fr: réfléchir à, cost: {fr-en: 1}}
  understand: [comprendre, {fr: saisir, cost: {fr-en: 2}}]
  verify: {fr: vérifier, cost: {fr-en: 1}}
  want: [vouloir, {fr: avoir envie, cost: {fr-en: 1}}, désirer]
  wish: [souhaiter, {fr: désirer, cost: {fr-en: 2}}, {fr: aimer, only: en-fr}]
  wish for: {fr: souhaiter, cost: {fr-en: 1}}
  wonder: se demander, s'interroger
