# The French clock has 24 hours, and the English one 12.
format: 1

rules:
  - en: "(x :count (n / 1) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 13))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / one.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / treize.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 2) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 14))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / two.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / quatorze.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 3) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 15))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / three.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / quinze.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 4) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 16))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / four.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / seize.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 5) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 17))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / five.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / dix-sept.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 6) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 18))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / six.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / dix-huit.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 7) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 19))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / seven.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / dix-neuf.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 8) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 20))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / eight.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / vingt.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 9) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 21))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / nine.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / vingt_et_un.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 10) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 22))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / ten.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / vingt-deux.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / 11) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / 23))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"
  - en: "(x :count (n / eleven.num) :ARG1-of (m / pm.adv))"
    fr: "(x :count (n / vingt-trois.num))"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / horloge.n)"

  - en: "(x :count (n / 12) :ARG1-of (m / am.adv))"
    fr: "(x :count (n / 0))"
    cost: -1.5
    if_en: "(x / clock.n)"
    if_fr: "(x / horloge.n)"

  - en: "(m / pm.adv)"
    fr: "(m / de_l'après-midi.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of m :count (n / 12|1|2|3|4|5|one.num|two.num|three.num|four.num|five.num))"
  - {en: "(m / pm.adv)", fr: "(m / du_soir.adv)", mainly: en-fr, cost: -1.2}
  - {en: "(m / am.adv)", fr: "(m / du_matin.adv)", mainly: en-fr, cost: -1.2}
  - {en: "(m / sharp_exactly.adv)", fr: "(m / pile.adv)"}

  # After these words, "six heures" is a time of day.
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(p / de.prep :ARG2 y)", "(q / à.prep :ARG2 (z / horloge.n|midi.n|minuit.n))"]
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p / à_partir_de.prep|dès.prep :ARG2 y)"
