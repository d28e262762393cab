# Rules that go with get-idioms.yaml: more than the verb changes.
format: 1

rules:
  - en: "(x / get_enough_sleep.v)"
    fr: "(x / dormir.v :ARG1-of (m / assez.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get_much_sleep.v|get_a_lot_of_sleep.v|get_plenty_of_sleep.v)"
    fr: "(x / dormir.v :ARG1-of (m / beaucoup.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get_a_good_look.v)"
    fr: "(x / voir.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get.v :ARG2 (y / point.n :det def :number sg))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(y :ARG1-of m)"
  - en: "(x / get.v :ARG2 (y / point.n))"
    fr: "(x / comprendre.v :ARG2 (y / sens.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :ARG1-of (o / of.prep))"
    unless_en: "(x :tense present :perfect +)"
  - en: "(x / get.v :ARG2 (y / idea.n))"
    fr: "(x / trouver.v :ARG2 (y / idée.n))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / where.adv))"
    unless_en: "(x :tense present :perfect +)"
