# A verb that is the same in the present and the past mostly tells of an event.
format: 1

rules:
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.7
    if_en: "(x / hurt.v|hit.v|cut.v|shut.v|quit.v|put.v|set.v|beat.v|upset.v :ARG1 (s / i.pron|\
      you.pron|we.pron|they.pron) :ARG2 (y :class human|pronoun))"
    unless_en:
      - "(x :perfect +)"
      - "(x :progressive +)"
      - "(x :ARG1-of (m / always.adv|usually.adv|often.adv|sometimes.adv))"
      - "(w / *.conj :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.7
    if_en: "(x / hurt.v :ARG1 (s / i.pron|you.pron|we.pron|they.pron) :ARG2 (y / feeling.n))"
    unless_en: "(x :perfect +)"
  - en: "(v :ARG2 (x :tense past))"
    fr: "(v :ARG2 (x :perfect +))"
    mainly: en-fr
    cost: -2.4
    if_en: ["(v / sorry.adj)", "(x / hurt.v|hit.v|upset.v|let_down.v|cut.v :subject same)"]
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / have.v|there_be.v :ARG1-of (p / time.prep :ARG2 (y :quant (q / last.det|\
        this.det))))"
      - "(x :ARG2 (z :det indef :number sg))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(z :class human|animal)"
      - "(y / year.n)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / *.adj|*.prep|*.adv :ARG1-of (p / time.prep :ARG2 (y :whole w)))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(y :number pl)"
