# "Can" for a skill, for what one perceives, and for what one manages.
format: 1

rules:
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: -0.6, fr-en: -0.2}
    if_en: "(v / swim.v|drive.v|ski.v|cook.v|sing.v|dance.v|skate.v|whistle.v|knit.v|sew.v)"
    unless_en:
      - "(x :tense conditional|future)"
      - "(v :ARG1-of (m / *.prep|*.conj|here.adv|there.adv|now.adv|today.adv|tonight.adv))"
      - "(m / anymore.adv|wish.v)"
      - "(v :ARG2 (y / *.pron))"
      - "(v :ARG2 (y :poss z))"
      - "(v :ARG3 y)"
      - "(x :mood question :ARG2 (v :ARG1 (s / i.pron|we.pron)))"
    if_fr: "(v / nager.v|conduire.v|skier.v|parler.v|chanter.v|danser.v|jouer.v|lire.v|écrire.v|\
      cuisiner.v|compter.v)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / speak.v|read.v|write.v|play.v :ARG2 (y / french.n|english.n|japanese.n|german.n|\
      spanish.n|chinese.n|italian.n|russian.n|language.n|piano.n|guitar.n|violin.n|chess.n))"
    unless_en:
      - "(x :tense conditional|future)"
      - "(x :mood question :ARG2 (v :ARG1 (s / i.pron|we.pron)))"
  - en: "(x / can.v :tense present :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :tense conditional :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :polarity -)"

  # French perceives and remembers with no modal.
  - en: "(x / can.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense present :polarity -)"
    cost: {en-fr: -0.5, fr-en: -0.2}
    if_en: "(v / hear.v|smell.v|feel.v|remember.v|recall.v|stand_bear.v)"
    if_fr: "(v / trouver.v|retrouver.v|supporter.v|entendre.v :ARG2 (y / *.n|*.pron))"
  - en: "(x / can.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense present :polarity -)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / see.v|find.v|understand.v :ARG1 (s / i.pron|we.pron))"
    unless_en: "(v / see.v :ARG2 (y :class human))"
  - en: "(x / can.v :tense present :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / hear.v|smell.v|feel.v|remember.v :ARG1 (s / i.pron))"
  - en: "(x / can.v :tense present :mood question :ARG2 v)"
    fr: "(v :tense present :mood question)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / hear.v|smell.v|feel.v|remember.v :ARG1 (s / you.pron))"
  - en: "(x / can.v :tense present :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / see.v :ARG1 (s / i.pron) :ARG2 (c :tense t))"
  - en: "(x / can.v :tense past :ARG2 v)"
    fr: "(v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / hear.v|smell.v|feel.v|see.v :ARG2 y)"
    unless_en: ["(w :ARG2 x)", "(x :form able)"]

  # "Je n'arrive pas à dormir."
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / parvenir.v|arriver_à_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :polarity -)"
    unless_fr: "(x :tense future)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / parvenir.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :tense present)"
  - en: "(x / can.v :ARG2 (v :ARG2 (w :ARG1 s)))"
    fr: "(x / parvenir.v|arriver_à_faire.v :ARG1 s :ARG2 (v :ARG2 (w :ARG1 s)))"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :tense present)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / arriver_à_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.45
    if_en:
      - "(x :polarity - :tense present|past)"
      - "(v / sleep.v|fall_asleep.v|concentrate.v|figure_out.v|decide.v|find.v|understand.v|\
        imagine.v|get_used.v|remember.v|focus.v)"
    unless_en: ["(s / nobody.pron)", "(v :perfect +)"]
  - en: "(x / can.v :ARG2 (m / seem.v :ARG2 (v :tense present :ARG1 s)))"
    fr: "(x / arriver_à_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1

  # "J'ai pu" says that it was done.
  - en: "(x / can.v :tense past :hint-form able)"
    fr: "(x / pouvoir.v :tense past)"
    mainly: fr-en
    cost: -0.1
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :polarity -)",
      "(m / comment.adv)", "(n :rel x)", "(n :than x)"]
  - en: "(x / can.v :tense past)"
    fr: "(x / pouvoir.v :tense past)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :mood question :ARG2 (v :ARG1 (s / you.pron|he.pron|she.pron|they.pron)))",
      "(m / how.adv)"]
    unless_en: ["(v :perfect +)", "(v :ARG2 (c :mood question))"]

  # "It is supposed to snow."
  - en: "(x / be_supposed_to.v :ARG2 v)"
    fr: "(x / devoir.v :ARG2 v)"
    mainly: en-fr
    cost: -0.5
    unless_en: "(x :ARG1 s)"
