# English and French verbs: mind.
format: 1

verbs:
  agree: être d'accord
  believe: croire
  believe in: croire en
  calculate: calculer
  check, verify: vérifier
  choose: choisir
  compare: comparer
  concentrate: se concentrer
  consider: considérer
  count: compter
  count on, rely: compter sur
  decide: décider
  desire: désirer
  discover, find out: découvrir
  doubt: douter
  dream: rêver
  examine: examiner
  expect: s'attendre
  feel like: avoir envie
  foresee: {fr: prévoir, cost: {fr-en: 1}}
  forget: oublier
  guess: deviner
  hesitate: hésiter
  hope: espérer
  ignore: ignorer
  imagine: imaginer
  intend: compter faire
  invent: inventer
  judge: juger
  know:
    - savoir
    - {fr: connaître, if_en: "(x :ARG2 (y :class human|place))", only: en-fr, cost: -2}
    - connaître
  know how: savoir faire
  learn: apprendre
  mean: signifier, vouloir dire
  measure: mesurer
  need: avoir besoin
  notice: remarquer
  pay attention: faire attention
  plan: prévoir
  predict: prédire
  prove: prouver
  realize: se rendre compte, réaliser
  recognize: reconnaître
  remember: se souvenir, se rappeler
  solve: résoudre
  study: étudier
  suppose, assume: supposer
  suspect: soupçonner
  teach: enseigner, apprendre à
  think: [penser, {fr: croire, cost: {fr-en: 1}}, réfléchir]
  think about: penser à, réfléchir à
  understand: comprendre
  want: [vouloir, {fr: avoir envie, cost: {fr-en: 1}}]
  wish: souhaiter
  wish for: {fr: souhaiter, cost: {fr-en: 1}}
  wonder: se demander
