# Verbs that change their arguments or prepositions: work and effort.
format: 1

rules:
  - en: "(x / fail_to.v)"
    fr: "(x / réussir.v :polarity -)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :polarity -)", "(x :ARG1-of (k / never.adv))"]
  - en: "(c / can.v :polarity - :ARG2 (x / help.v :ARG2 (i / it.pron)))"
    fr: "(c / pouvoir.v :polarity - :ARG2 (x / faire_autrement.v))"
    mainly: en-fr
    cost: -2
  - en: "(c / can.v :polarity - :ARG2 (x / wait.v :ARG1 s :ARG2 v))"
    fr: "(c / avoir_hâte.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -2
  - en: "(c / can.v :polarity - :ARG2 (x / wait_for.v :ARG1 s :ARG2 v))"
    fr: "(c / avoir_hâte.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -3
    if_en: "(v / *.v)"
  - en: "(c / can.v :tense conditional :ARG2 (x / use.v :ARG1 s :ARG2 y))"
    fr: "(c / avoir_besoin.v :tense conditional :ARG1 s :ARG2 y :ARG1-of (b / bien.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / help.n|drink.n|break.n|rest.n|advice.n|friend.n|hand.n|vacation.n|nap.n|sleep.n|\
      coffee.n|beer.n|haircut.n|shower.n|money.n|company.n|bath.n)"
    unless_en: "(c :mood question)"
  - en: "(x / can.v :tense present :ARG2 (v :ARG1 s))"
    fr: "(x / parvenir.v :tense present :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.3
  - en: "(x / can.v :tense present :polarity - :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :tense conditional :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
  - en: "(x / see.v :ARG2 (y / each_other.pron))"
    fr: "(x / se_voir.v)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x :ARG1 (s / nous.pron|ils.pron|elles.pron|on.pron|vous.pron))"
    unless_fr: "(x :ARG1 (s / ce.pron|ceci.pron))"
  - en: "(x / have_to.v :ARG2 (v :ARG1 s))"
    fr: "(x / obliger.v :ARG3 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 a)"
  - en: "(x / let.v :mood imperative :ARG2 (v :ARG1 s))"
    fr: "(x / permettre.v :mood imperative :ARG3 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
  - en: "(x / happen_to_do.v :tense t :ARG2 v)"
    fr: "(v :tense t :ARG1-of (m / par_hasard.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / can.v :tense present :ARG2 (v :ARG2 (w :ARG1 s)))"
    fr: "(x / parvenir.v :tense present :ARG1 s :ARG2 (v :ARG2 (w :ARG1 s)))"
    mainly: fr-en
    cost: -1.3
    unless_fr: "(v :ARG1 z)"
