# Pronouns that are reflexive in English alone, and the owner that goes with "one".
format: 1

rules:

  # "J'ai honte de moi."
  - en: "(x / self.pron)"
    fr: "(x / je.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG1 (s / je.pron) :ARG2 x)"
  - en: "(x / self.pron)"
    fr: "(x / tu.pron|vous.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
    unless_fr: "(v / *.prep)"
  - en: "(x / self.pron)"
    fr: "(x / nous.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG1 (s / nous.pron) :ARG2 x)"
    unless_fr: "(v / *.prep)"
  - en: "(x / self.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / sûr.adj|content.adj|fier.adj :ARG1 (s / il.pron) :ARG2 x)"
  - en: "(x / herself.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / sûr.adj|content.adj|fier.adj :ARG1 (s / elle.pron) :ARG2 x)"

  # "One's" is "son".
  - en: "(n :poss (x / one.pron))"
    fr: "(n :poss (x / il.pron))"
    mainly: en-fr
    cost: -4
  - en: "(x / one.pron)"
    fr: "(x / on.pron)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(m / must.v|can.v|have_to.v|may.v :ARG2 (v :ARG1 x))"
    unless_en: "(a / other.adj)"
