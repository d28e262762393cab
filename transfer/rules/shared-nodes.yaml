# What two phrases share: the noun of "dont", and one possessive before two nouns.
format: 1

rules:
  # "Dont le père" is "whose father".
  - en: "(y :poss x)"
    fr: "(y :det def :ARG1-of (p / de.prep :ARG2 x))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :rel (c :ARG1 y))"
  - en: "(y :poss x)"
    fr: "(y :det def :ARG1-of (p / de.prep :ARG2 x))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :rel (c :ARG2 y))"
  - en: "(y :poss x)"
    fr: "(y :det def :ARG1-of (p / de.prep :ARG2 x))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :rel (c :ARG2 (v :ARG1 y)))"
  - en: "(y :poss x)"
    fr: "(y :det def :ARG1-of (p / de.prep :ARG2 x))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :rel (c :ARG2 (v :ARG2 y)))"
  - en: "(y :poss x)"
    fr: "(y :det def :ARG1-of (p / de.prep :ARG2 x))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :comment (c :ARG1 y))"

  # "My mother and father" repeats its possessive in French.
  - en: "(b :det def)"
    fr: "(b :poss (q / je.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / i.pron)) :op2 (b :owner shared))"
  - en: "(b :det def)"
    fr: "(b :poss (q / vous.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / you.pron)) :op2 (b :owner shared))"
    formality: formal
  - en: "(b :det def)"
    fr: "(b :poss (q / tu.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / you.pron)) :op2 (b :owner shared))"
    formality: informal
  - en: "(b :det def)"
    fr: "(b :poss (q / il.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / he.pron|she.pron|it.pron)) :op2 (b :owner shared))"
  - en: "(b :det def)"
    fr: "(b :poss (q / nous.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / we.pron)) :op2 (b :owner shared))"
  - en: "(b :det def)"
    fr: "(b :poss (q / ils.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(c :op1 (a :poss (p / they.pron)) :op2 (b :owner shared))"

  # These say what follows from a whole clause, and not from its last noun.
  - en: "(v :upshot c)"
    fr: "(v :upshot c)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c / make_angry.v|make_mad.v|\
      make.v|mean.v|surprise.v|cause.v|explain.v|prove.v|upset.v|annoy.v|\
      worry.v|allow.v|true.adj|strange.adj|unusual.adj|rare.adj|surprising.adj|normal.adj)"
  - en: "(v :upshot c)"
    fr: "(v :upshot c)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c / be.v :ARG2 (y / surprise.n|lie.n|mistake.n|shame.n|pity.n|problem.n|relief.n))"

  # In "la raison pour laquelle", "pour" is no part of the verb.
  - en: "(p / for.prep)"
    fr: "(p / pour.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p :ARG2 (r / raison.n :rel c))"

  # In "what do I have to lose", the thing is had and nothing is compulsory.
  - en: "(x / have_to.v)"
    fr: "(x / avoir_à.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (v / say.v|lose.v|offer.v|hide.v|gain.v|fear.v :ARG2 (w / what.pron)))"

  # "Tom and Mary's house".
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y / et.conj :op1 (a :class human) :op2 (b :class human))"
    unless_fr:
      - "(a :det d)"
      - "(b :det d)"
      - "(a :poss q)"
