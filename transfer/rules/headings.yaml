# Terse messages: "file not found", "unable to open the file".
format: 1

rules:
  - en: "(x / not_done.intj)"
    fr: "(x / non_fait.intj)"
  - en: "(x / unable_to.intj)"
    fr: "(x / impossible_de.intj)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron)"
    cost: -1
    if_en: "(u / unable_to.intj :ARG2 (v :ARG1 x))"
    if_fr: "(u / impossible_de.intj :ARG2 (v :ARG1 x))"

  # A heading has no article in either language.
  - en: "(x :det none)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :mood fragment)"
  - en: "(x :det none)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -1
    if_fr: "(u / non_fait.intj :ARG2 (v :ARG2 x))"
