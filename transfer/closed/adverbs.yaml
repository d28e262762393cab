# Adverbs that belong to one construction.
format: 1

adverbs:
  only: [{fr: uniquement, cost: {en-fr: 2}}]
  right just: {fr: juste, cost: {fr-en: 2.5}}
  shortly: peu de temps
  long time: longtemps
  especially: {fr: surtout, cost: {en-fr: 0.1}}
  about roughly: environ
  nearly: {fr: près de, cost: {en-fr: 0.5}}
  at most, up to, no more than: au plus
  more than: plus de
  less than: moins de
  much more: beaucoup plus
  even: {fr: encore plus, cost: {en-fr: 0.5}}
  little: {fr: peu, cost: {fr-en: 0.5}}
  sufficiently so: {fr: assez, cost: {fr-en: 0.3}}
  ever before: jamais auparavant
  usual: d'habitude que
  before: {fr: avant que, cost: {en-fr: 0.1}}
  expected: prévu
  necessary: nécessaire
  all floating: tous flottant
  both floating: tous les deux
  am: du matin
  pm: du soir, de l'après-midi

rules:
  - en: "(x / only.adv)"
    fr: "(x / seul_seulement.adj)"
    cost: -0.5
    if_en: "(v :tense t :ARG1 (y :focus x))"
  - en: "(x / sufficiently_so.adv)"
    fr: "(x / assez.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(a :ARG1-of x :ARG1-of (p / pour.prep|pour_que.conj|pour_que_sans_temps.conj))"
