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
  - en: "(x)"
    fr: "(x :ARG1 (a / on.pron))"
    only: en-fr
    cost: -2
    if_en: "(x :voice passive :subject impersonal)"
    unless_en: "(x :ARG1 y)"

  # English puts a short recipient first, and drops "that" after its commonest verbs.
  - en: "(x :hint-dative shifted)"
    fr: "(x)"
    only: fr-en
    cost: -0.01
    if_fr: "(x :ARG3 (y / *.pron) :ARG2 z)"
    unless_fr: "(z :class pronoun)"
  - en: "(c :hint-that omitted)"
    fr: "(c)"
    only: fr-en
    cost: -0.01
    if_fr: "(x / penser.v|croire.v|savoir.v|espérer.v|supposer.v|dire.v|sûr.adj|content.adj|\
      désolé.adj|avoir_peur.v|parier.v|imaginer.v|ignorer.v|promettre.v :ARG2 (c :tense t))"
