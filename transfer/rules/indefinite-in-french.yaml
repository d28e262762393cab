# Where a bare English noun names only some of its kind, against the rules that give it "le".
format: 1

rules:
  # The agent of a passive: surrounded by idiots.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v :ARG1 (x :number pl) :voice passive :tense t)"
    unless_en: "(v / love.v|like.v|hate.v|respect.v|admire.v|use.v|speak.v|know.v|read.v|eat.v|\
        prefer.v|consider.v|interest.v|attract.v|fascinate.v|scare.v|frighten.v)"

  # What comes on the scene.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v / happen.v|occur.v|appear.v|arise.v|emerge.v|break_out.v|participate.v|gather.v|\
        roll.v|flow.v :ARG1 (x :number pl))"
    unless_en: ["(v :tense present :ARG1 (x / accident.n))", "(v :ARG1-of (m / *.adv))"]
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.55
    if_en: "(v / meet.v|see.v|know.v|invite.v|hire.v|hear.v|find.v|kill.v :ARG2 (x / people.n))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.55
    if_en: "(p / for.prep :ARG2 (x / reason.n|purpose.n|dollar.n|euro.n|photo.n|picture.n|clue.n|\
        survivor.n|answer.n :number pl))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.55
    if_en: ["(p / like.prep :ARG2 (x :number pl))", "(s :class pronoun)"]
    unless_en: "(x / people.n)"

  # One becomes a trade, or is a member, with no article.
  - en: "(x :det indef)"
    fr: "(x :det none)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / become.v :ARG2 (x :class human))"
    unless_en:
      - "(x :ARG1-of m)"
      - "(x :rel r)"
      - "(x / man.n|woman.n|boy.n|girl.n|person.n|hero.n|legend.n|star.n)"

  # A superlative with no article is a misreading of "most".
  - en: "(a :degree superlative)"
    fr: "(a :degree superlative)"
    mainly: en-fr
    required: en-fr
    cost: 2
    if_en: "(x :ARG1-of a :det indef|mass)"
    unless_en: "(a / good.adj)"
