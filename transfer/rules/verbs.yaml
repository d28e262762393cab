# Verbs whose arguments or heads differ.
format: 1

rules:
  - {en: "(x / miss.v :ARG1 a :ARG2 b)", fr: "(x / manquer.v :ARG1 b :ARG2 a)", cost: 0.3}

  # English says the manner of a motion in the verb, and French its path.
  - en: "(x / swim.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / à_la_nage.adv))"
    cost: -1
  - en: "(x / walk.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / à_pied.adv))"
    cost: -1
  - en: "(x / run.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / en_courant.adv))"
    cost: -1

  # Where French has no passive, an unnamed agent is "on".
  - en: "(x)"
    fr: "(x :ARG1 (a / on.pron))"
    only: en-fr
    cost: 2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 y)"
