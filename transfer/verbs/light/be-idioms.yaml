# Fixed phrases with "être", "y être" and "en être".
format: 1

verbs:
  come from: {fr: être originaire, mainly: fr-en, cost: -1.2}
  think:
    - {fr: être d'avis, mainly: fr-en, cost: -1.2}
    - {fr: être d'avis, mainly: fr-en, cost: -1.2}

rules:
  - en: "(x / have_something_to_do.v :ARG2 (i / it.pron))"
    fr: "(x / y_être_pour_quelque_chose.v)"
    mainly: fr-en
    cost: -2
  - en: "(x / care.v :polarity - :ARG1 s)"
    fr: "(x / être_égal.v :ARG1 (c / ce.pron) :ARG2 s)"
    mainly: fr-en
    cost: -2.5
