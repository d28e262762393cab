# Where "un", "du" and "des" stay under a negation, which bears on something else.
format: 1

rules:
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG2 x)"
      - "(x :det indef :whole (d / such.det))"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v / judge.v|like.v|love.v|hate.v|marry.v|trust.v|recognize.v|become.v|resemble.v|\
        forget.v|hurt.v|kill.v|touch.v|blame.v|ruin.v|waste.v|miss.v|lose.v|underestimate.v|\
        spoil.v|afford.v|finish.v :ARG2 x)"
      - "(x :det indef :number sg)"
    unless_en: "(v / miss.v|lose.v|waste.v :ARG2 (x / chance.n|opportunity.n))"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG2 x)"
      - "(x / word.n|thing.n|minute.n|second.n|moment.n|cent.n|penny.n|dime.n|soul.n|sound.n|\
        drop.n|bit.n|inch.n|step.n :det indef :number sg)"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG2 x)"
      - "(x :det indef :number sg :ARG1-of (a / single.adj|whole.adj|huge.adj|entire.adj))"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG2 x)"
      - "(x :det indef|mass :rel r)"
    unless_en:
      - "(v / have.v|there_be.v|know.v|see.v)"
      - "(x :det indef :number sg)"

  # What one does not hesitate or forget to do is done.
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(m / hesitate.v|forget.v|fail.v|mind.v|regret.v|afraid.adj|stop.v :ARG2 (v :ARG2 x))"
      - "(x / *.n)"
    unless_en: "(x :quant q)"

  # "Why not have a drink?" suggests one.
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :polarity - :ARG2 x :ARG1-of (w / why.adv))"
      - "(x / *.n)"
    unless_en:
      - "(v :tense past)"
      - "(x :quant q)"
      - "(v / have.v|there_be.v)"
      - "(v :ARG1 (s / he.pron|she.pron|they.pron))"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :polarity - :mood question :ARG2 x :tense conditional)"
      - "(x / *.n)"
    unless_en: "(x :quant q)"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(m / leave.v|let.v|keep.v|make.v :ARG2 (a :ARG1 x))"
      - "(x :det indef :number sg)"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(m / feel_free.v :ARG2 (v :ARG2 x))"
      - "(x / *.n)"
    unless_en: "(x :quant q)"
