# English readings that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:

  # "Tell me where it is" asks a question.
  - en: "(v :ARG1-of c)"
    fr: "(v :ARG1-of c)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(c / where_free.conj)"
      - "(v / tell.v|ask.v|know.v|show.v|remember.v|wonder.v|forget.v|see.v|guess.v|say.v|\
        explain.v|decide.v|find_out.v|understand.v|care.v)"

  # In "food to feed your family", the family is no second object.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(y :task t)"
      - "(v :dative shifted)"
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v :ARG3 y :dative shifted :ARG2 n)"
    unless_en: "(v / give.v|tell.v|show.v|offer.v|ask.v|teach.v|send.v|lend.v|sell.v|pay.v|bring.v)"

  # "His" is a possessive before a word that can be a noun.
  - en: "(n :poss p)"
    fr: "(n :poss p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / one_thing.n)"
      - "(p / he.pron)"

  # "I am right behind you."
  - en: "(a :ARG1-of p)"
    fr: "(a :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / right.adj :tense t)"
      - "(p / behind.prep|after.prep|before.prep|next_to.prep|beside.prep|in_front_of.prep|\
        outside.prep|under.prep|above.prep|across.prep|there.adv|here.adv|outside.adv)"

  # "It is kind of you."
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(m / kind_of.adv)"
      - "(v / be.v :ARG2 (y :class pronoun))"

  # "Please" is no command.
  - en: "(v :mood imperative)"
    fr: "(v :mood imperative)"
    mainly: en-fr
    cost: 6
    required: en-fr
    if_en: "(v / please.v)"

  # "She's got books" is no passive.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: "(v / get.v :voice passive)"

  # In "I never thought I would see you again", the seeing is repeated.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(m / again_never.adv|again.adv)"
      - "(v / think.v|believe.v|imagine.v|expect.v|hope.v|dream.v|know.v|say.v|promise.v :ARG2 \
        (c :tense t))"

  # "Which ones of them".
  - en: "(n :quant d)"
    fr: "(n :quant d)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / one_thing.n)"
      - "(d / which.det)"

  # "Any farther" and "any more" hold no object.
  - en: "(v :ARG2 a)"
    fr: "(v :ARG2 a)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / any.det)"
      - "(v :ARG1-of (m :degree comparative))"
    unless_en: "(a :of y)"
