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
    cost: -3
    if_en:
      - "(m / must.v|can.v|have_to.v|may.v :ARG2 (v :ARG1 x))"
    unless_en: "(a / other.adj)"

  # A woman is "herself" in any place.
  - en: "(x / herself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v :ARG1 s :ARG3 x)"
      - "(s :class human :gender fem :number sg)"
    unless_fr: "(s :masculine +)"
  - en: "(x / herself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v :ARG1 s :ARG1-of (p :ARG2 x))"
      - "(s :class human :gender fem :number sg)"
    unless_fr: "(s :masculine +)"

  # "Je veux qu'on m'écoute" is "I want to be heard".
  - en: "(x / want.v :ARG1 s :ARG2 (v :ARG2 s :hint-voice passive))"
    fr: "(x / vouloir.v :ARG1 s :ARG2 (v :ARG1 (a / on.pron) :ARG2 (o / je.pron)))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(s / je.pron)"
    unless_fr: "(m / seul_attribut.adv)"
  - en: "(x / people.n :det indef :number pl)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(m / aimer.v|détester.v|adorer.v|supporter.v|avoir_horreur.v :ARG1 (s / je.pron) :ARG2 \
        (v :ARG1 x))"

  # "Everybody has their own."
  - en: "(n :poss (x / they.pron))"
    fr: "(n :poss (x / il.pron))"
    mainly: en-fr
    cost: -1
    if_en: "(v / have.v|do.v|leave.v|forget.v|lose.v|bring.v|finish.v|raise.v \
      :ARG1 (s / everyone.pron|nobody.pron|someone.pron) :ARG2 n)"
