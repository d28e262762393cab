# "All", "both" and "tout", where they belong to another word or stand for one thing.
format: 1

rules:
  # "All about it" is everything.
  - en: "(x / all.det)"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / know.v|know_about.v|hear.v|tell.v|forget.v|learn.v|read.v|explain.v|remember.v :ARG2 \
        x)"
      - "(p / about.prep)"
    unless_en: "(n :whole x)"
  - en: "(x / all.det)"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / know_of_something.v :ARG2 x)"
  - en: "(v :ARG1-of (d / all_floating.adv))"
    fr: "(v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / about.prep :ARG1 (s / this.pron|that.pron|it.pron))"
  - en: "(v :ARG1-of (d / all_floating.adv))"
    fr: "(v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG1 (s / everything.pron))"

  # This is "both ... and".
  - en: "(v :ARG1-of d)"
    fr: "(v :ARG1-of d)"
    mainly: en-fr
    required: en-fr
    cost: 2
    if_en:
      - "(d / both_floating.adv)"
      - "(v / and.conj :op1 (a / *.adj :ARG1 (s / you.pron|he.pron|she.pron|it.pron|i.pron)))"

  # "Tout de suite" holds no object.
  - en: "(v :ARG2 x)"
    fr: "(v :ARG2 x)"
    mainly: fr-en
    required: fr-en
    cost: 3
    if_fr: ["(x / tout.pron)", "(m / de_suite.adv)"]
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(a / capable.adj|prêt.adj :ARG2 x)"
    unless_fr: "(x :rel r)"
