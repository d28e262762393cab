# French impersonal verbs, to which English gives a subject.
format: 1

rules:
  # "Il manque deux pages", "il me manque un euro".
  - en: "(x / missing.adj :ARG1 y)"
    fr: "(x / manquer.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG1 s)", "(x :ARG3 z)", "(y :det def)", "(x :voice passive)"]
  - en: "(x / miss.v :progressive + :ARG1 z :ARG2 y)"
    fr: "(x / manquer.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1 s)"

  # "Il suffit de demander."
  - en: "(x / have_to.v :ARG2 v :ARG1-of (m / just.adv))"
    fr: "(x / suffire.v :ARG2 v)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / *.v)"
    unless_fr: ["(x :ARG1 s)", "(x :polarity -)"]

  # "Il m'arrive d'oublier."
  - en: "(v :tense t :ARG1-of (m / sometimes.adv))"
    fr: "(x / arriver_parfois.v :tense t :ARG2 v)"
    mainly: fr-en
  - en: "(v :tense present :mood question :ARG1-of (m / ever.adv))"
    fr: "(x / arriver_parfois.v :tense present :mood question :ARG2 v)"
    mainly: fr-en
  - en: "(v :tense t :ARG1-of m)"
    fr: "(x / arriver_parfois.v :tense t :ARG2 v :ARG1-of m)"
    mainly: fr-en
    if_fr: "(m / parfois.adv|souvent.adv|rarement.adv|jamais.adv|quelquefois.adv)"

  # Few adjectives take a dative: "il m'est difficile de", but "il est normal pour moi de".
  - en: "(x)"
    fr: "(x :hint-dative shifted)"
    mainly: en-fr
    cost: -0.01
    if_en: "(x / difficult.adj|hard.adj|easy.adj|impossible.adj|possible.adj :subject impersonal)"

  # "It is almost time."
  - en: "(v / be.v :ARG1 (i / it.pron) :ARG2 (t / time.n :det mass :number sg))"
    fr: "(v / être.v :ARG1 (i / ce.pron) :ARG2 (t / heure.n :det def :number sg))"
    cost: -1
    unless_en:
      - "(t :ARG1-of m)"
      - "(t :ARG2 w)"
    unless_fr:
      - "(t :ARG1-of m)"
      - "(t :ARG2 w)"
      - "(t :rel w)"
  - en: "(x / need.v :ARG1 a :ARG2 b)"
    fr: "(x / falloir.v :ARG3 a :ARG2 b)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present)"
    unless_fr: "(p / pour.prep :ARG2 (v / *.v))"
