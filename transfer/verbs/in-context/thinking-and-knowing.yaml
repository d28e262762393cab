# Verbs that change their arguments or prepositions: thinking and knowing.
format: 1

rules:
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: ["(v / know.v :ARG1-of p)", "(p :ARG2 (y :class human|pronoun))"]
  - en: "(p / for.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / know.v|pay.v|look_for.v|thank.v|fight.v|vote.v|pray.v|prepare.v|save.v|buy.v|\
      need.v|want.v|reserve.v|book.v|decorate.v|cook.v|bake.v|choose.v|select.v :ARG1-of p)"
  - en: "(x / remember.v|recall.v)"
    fr: "(x / se_souvenir.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / find_out.v)"
    fr: "(x / découvrir.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / promise.v)"
    fr: "(x / promettre.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / admit.v)"
    fr: "(x / admettre.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / realize.v)"
    fr: "(x / se_rendre_compte.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    unless_en: "(x :ARG2 y)"
  - en: "(p / by.prep)"
    fr: "(p / par.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / mean.v :ARG1-of p)"
