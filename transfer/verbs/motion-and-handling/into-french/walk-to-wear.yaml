# English verbs of motion and handling in their contexts: walk to wear.
format: 1

rules:
  - en: "(x / walk.v :ARG1-of (b / down_the_street.adv))"
    fr: "(x / descendre.v :ARG2 (c / rue.n :det def :number sg))"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (b / away_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 z)"
  - en: "(x / walk.v :ARG1-of (b / in_here.adv))"
    fr: "(x / entrer.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (h / here.adv))"
    fr: "(x / venir.v :ARG1-of (h / ici.adv) :ARG1-of (b / à_pied.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(c / have_to.v :ARG2 x)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (p / from.prep :ARG2 y))"
    fr: "(x / venir.v :ARG1-of (p / de.prep :ARG2 y) :ARG1-of (b / à_pied.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(y :class place)"
    unless_en: ["(x :ARG1-of (c / to.prep))", "(x :ARG2 z)"]
  - en: "(x / wear.v)"
    fr: "(x / porter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / uniform.n))"
