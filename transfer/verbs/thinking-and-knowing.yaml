# English and French verbs: thinking and knowing.
format: 1

verbs:
  brood over: {fr: ruminer, cost: {en-fr: -1}}
  check for: {fr: chercher, mainly: en-fr, cost: -0.3}
  check on: {fr: aller voir, mainly: fr-en, cost: 3}
  check with: {fr: vérifier auprès, cost: -1}
  choose from: {fr: choisir parmi, cost: {en-fr: -0.5}}
  compare with: {fr: se comparer, cost: {fr-en: 0.5}}
  concentrate something on: {fr: concentrer, mainly: en-fr, cost: -0.3}
  count in: {fr: inclure, mainly: en-fr, cost: -0.5}
  decide against: {fr: renoncer, mainly: en-fr, cost: -1}
  depend upon: {fr: dépendre, mainly: en-fr, cost: -1}
  differ with: {fr: être en désaccord, mainly: en-fr, cost: -1}
  disagree on: {fr: être en désaccord sur, cost: {en-fr: -1, fr-en: 3}}
  distinguish between: distinguer entre
  dream up: {fr: inventer, mainly: en-fr, cost: -1}
  expect of: {fr: attendre de, cost: {en-fr: -0.7, fr-en: -0.5}}
  figure on: {fr: compter faire, mainly: en-fr, cost: -1}
  focus something on: {fr: concentrer, cost: {en-fr: -0.3}}
  forget about: {fr: oublier, mainly: en-fr, cost: -1}
  judge by: {fr: juger d'après, cost: {en-fr: -0.5, fr-en: -1}}
  know better: {fr: être plus avisé, cost: -1}
  know by heart: {fr: connaître par cœur, cost: -1}
  know for sure: {fr: savoir avec certitude, cost: -1}
  know of something: {fr: savoir sur, cost: -0.5}
  learn by heart: {fr: apprendre par cœur, cost: -1}
  learn from: {fr: apprendre de, cost: {en-fr: -0.5}}
  mean a lot: {fr: compter beaucoup, cost: -1}
  mean business: {fr: parler sérieusement, mainly: en-fr, cost: -1}
  mean for: {fr: destiner, mainly: en-fr, cost: -1, if_en: "(x :voice passive)"}
  mean it: {fr: parler sérieusement, cost: {en-fr: -2, fr-en: -1}}
  mean to someone: {fr: signifier pour, cost: -1}
  mean well: {fr: avoir de bonnes intentions, cost: -1}
  plan ahead: {fr: anticiper, mainly: en-fr, cost: -1}
  plan for: {fr: prévoir, mainly: en-fr, cost: -0.3}
  puzzle over: {fr: s'interroger, mainly: en-fr, cost: -1}
  study for:
    - fr: réviser pour
      cost: {en-fr: -0.3, fr-en: -1}
      if_en: "(x :ARG2 (y / exam.n|test.n|examination.n|quiz.n))"
  teach a lesson: {fr: donner une leçon, cost: -1}
  teach school: {fr: enseigner, mainly: en-fr, cost: -1}
  think again: {fr: réfléchir encore, cost: -1}
  think ahead: {fr: anticiper, mainly: en-fr, cost: -1}
  think highly: {fr: avoir une haute opinion, cost: -1}
  think of as: {fr: considérer, mainly: en-fr}
  think of doing:
    - {fr: envisager, mainly: en-fr, cost: -0.7}
    - {fr: songer, mainly: en-fr, cost: -1}
    - {fr: penser à, mainly: fr-en, cost: -0.5}
  think through: {fr: réfléchir à, mainly: en-fr, cost: -1}
