# Politeness, exclamations and forms of address.
format: 1

nouns:
  Mr.: M.
  Mrs.: Mme
  Miss title: Mlle
  Dr.: docteur titre
  way how: façon dont

rules:
  - {en: "(x / what_about.v)", fr: "(x / qu_en_est_il.v)"}
  - {en: "(x / how_very.adv)", fr: "(x / comme_exclamatif.adv)", if_en: "(a :ARG1-of x :tense t)"}
  - en: "(a :ARG1-of (x / how_very.adv))"
    fr: "(a :ARG1-of (x / comme_exclamatif.adv) :tense present :ARG1 (c / ce.pron))"
    only: en-fr
    unless_en: "(a :tense t)"

  # Thanks are for what has been done.
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :perfect +))"
    only: en-fr
    cost: -0.2
    if_en: ["(x / thank_you.intj|thank_you_very_much.intj)", "(v / *.v)"]
    unless_en: "(v :perfect +)"
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :perfect +))"
    only: fr-en
    cost: -0.2
    if_fr: "(x / merci.intj|merci_beaucoup.intj)"
  - en: "(s / you.pron)"
    fr: "(s / vous.pron)"
    only: en-fr
    if_en: "(x / *.intj :ARG2 (v :ARG1 s))"
