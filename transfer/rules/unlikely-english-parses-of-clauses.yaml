# English clauses that parse but are seldom meant so. Each rule only adds a cost.
format: 1

rules:

  # In "I will go and look", the second verb is no present.
  - en: "(c :op2 b)"
    fr: "(c :op2 b)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(c / and.conj|and_then.conj :op1 (a :ARG1 s) :op2 (b :tense present :ARG1 s))"
      - "(a :tense future|conditional)"
  - en: "(c :op2 b)"
    fr: "(c :op2 b)"
    mainly: en-fr
    cost: 1.2
    required: en-fr
    if_en:
      - "(c / and.conj :op1 (a :ARG2 (v / *.v)) :op2 (b / *.v :tense present :ARG1 s))"
      - "(a :ARG1 s)"
    unless_en:
      - "(v :tense t)"
      - "(b / be.v|have.v|can.v|must.v|want.v)"
      - "(b :polarity -)"

  # "Tom and Mary's wedding".
  - en: "(c :op2 n)"
    fr: "(c :op2 n)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(c / and.conj :op1 (a :class human) :op2 (n :poss (b :class human)))"
    unless_en:
      - "(a :number k)"
      - "(b :number j)"
      - "(a :class pronoun)"
      - "(b :class pronoun)"

  # "Both men and women".
  - en: "(c :op1 n)"
    fr: "(c :op1 n)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(c / and.conj :op1 (n :whole (d / both.det)))"

  # "I told you all you need to know."
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(y :whole d)"
      - "(v :ARG2 (c :that omitted))"

  # "When" after a length of time opens a clause of its own.
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(p / for.prep :ARG2 (n :det indef))"
      - "(c :ARG1-of (t / time.prep :ARG2 n))"
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(n :quant (d / every.det|enough.det|a_lot_of.det|much.det))"
      - "(c :ARG1-of (t / time.prep :ARG2 n))"
    unless_en: "(n / time.n :quant (e / every.det))"

  # In "it is too far to walk", the walking is not far.
  - en: "(a :ARG1 v)"
    fr: "(a :ARG1 v)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(a / far.adv|good.adj|cold.adj|hot.adj|dark.adj|small.adj|big.adj :ARG1-of (m \
        / too.adv))"
      - "(v / *.v)"

  # "I found out when it starts."
  - en: "(v :ARG1-of c)"
    fr: "(v :ARG1-of c)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(c / when.conj)"
      - "(v / find_out.v|wonder.v|guess.v)"
    unless_en:
      - "(v :ARG2 y)"
      - "(c :position front)"

  # "Max wanted it to be a secret."
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(p / to.conj)"
      - "(v / want.v|expect.v|like.v :ARG2 (y / it.pron|that.pron|this.pron|what.pron))"

  # "What are his plans for Tuesday?"
  - en: "(p :ARG1-of m)"
    fr: "(p :ARG1-of m)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(p / for.prep :tense t :ARG2 (w / what.pron))"
      - "(m / tonight.adv|tomorrow.adv|today.adv|time.prep)"

  # "About three times", "about ten dollars".
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 n)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(p / about.prep|around.prep)"
      - "(n :count k :class time|unit)"

  # "Where I am right now".
  - en: "(a :ARG1-of m)"
    fr: "(a :ARG1-of m)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(a / right.adj)"
      - "(m / now.adv)"

  # "Three times larger".
  - en: "(a :measure n)"
    fr: "(a :measure n)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(n / time.n)"

  # In "I need sugar to make a cake", the sugar makes nothing.
  - en: "(v :ARG2 c)"
    fr: "(v :ARG2 c)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v / need.v :ARG2 (c / *.v :ARG1 (n / *.n)))"
    unless_en:
      - "(n :class human|animal)"
      - "(n :det def)"
      - "(n :poss p)"
      - "(c :tense t)"

  # In "we are all good players", it is we who are all.
  - en: "(n :whole d)"
    fr: "(n :whole d)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(d / all.det)"
      - "(v / be.v :ARG1 (s / we.pron|you.pron|they.pron) :ARG2 n)"
      - "(n :det def :number pl)"
    unless_en: "(n :rel c)"
