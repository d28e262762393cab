# "Could have" after a wish, "may be able to", and "ever" where nothing is asked about experience.
format: 1

rules:
  - en: "(x / wish.v :tense present :ARG2 (c / can.v :tense past|conditional :ARG2 (v :perfect \
      +)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 (c / pouvoir.v :ARG2 v))"
    mainly: en-fr
    cost: -4
    if_en: "(c :subject same)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :perfect + :ARG1 (p / i.pron))))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 \
      s)))"
    mainly: en-fr
    cost: -4
    if_en: "(s / i.pron)"
  - en: "(x / wish.v :tense present :ARG2 (c / can.v :tense past|conditional :ARG2 (v :perfect \
      +)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 (c / pouvoir.v :ARG2 v))"
    mainly: en-fr
    cost: -3.4
    unless_en: ["(c :subject same)", "(v :ARG1 (p / i.pron))"]
  - en: "(x / may.v :tense present :ARG2 (v / can.v :ARG2 w))"
    fr: "(x / pouvoir.v :tense future :ARG2 w :ARG1-of (v / peut-être.adv))"
    mainly: en-fr
    cost: -1.5
    unless_en: ["(x :polarity -)", "(x :ARG1-of m)"]
  - en: "(x / may.v :tense present :polarity - :ARG2 (v / can.v :ARG2 w))"
    fr: "(x / pouvoir.v :tense future :polarity - :ARG2 w :ARG1-of (v / peut-être.adv :scope \
      wide))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG1-of m)"
  - en: "(x / may.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense future :polarity - :ARG1-of (x / peut-être.adv :scope wide))"
    mainly: en-fr
    cost: -0.9
    if_en: "(v / like.v|enjoy.v :ARG1 (s / you.pron) :ARG2 (y / book.n|movie.n|answer.n|idea.n))"
    unless_en: "(v :perfect +)"
  - en: "(x / ever.adv)"
    fr: "(x / toujours.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(n / everything.pron|what.pron :rel (v / want.v|dream.v|wish_for.v|hope_for.v \
      :ARG1-of x))"
    unless_en: "(v :polarity -)"
  - en: "(x / ever.adv)"
    fr: "(x / donc.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v :tense past :mood question :ARG1-of x)", "(w / why.adv|how.adv|what.pron)"]
    unless_en: "(v :perfect +)"
  - en: "(v / long.adj :tense present :perfect + :mood question :ARG1 (i / it.pron) :ARG1-of (h \
      / to_what_degree.adv) :ARG1-of (s / since.conj :ARG2 c))"
    fr: "(c :polarity - :mood question :ARG1-of (h / depuis_combien_de_temps.adv))"
    mainly: en-fr
    cost: -4.5
    if_en: "(c :tense t)"
    unless_en:
      - "(c :polarity -)"
      - "(c / die.v|leave.v|arrive.v|move.v|marry.v|start.v|begin.v|graduate.v|end.v|quit.v|\
        stop.v)"
  - {en: "(x / while.conj)", fr: "(x / tandis_que.conj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (c :ARG1 (s / one_thing.n :number pl)))"}
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / tell.v :ARG3 (y / i.pron|we.pron) :ARG2 (c :mood question))"
    unless_en: ["(w / if.conj|unless.conj|until.conj)", "(s / i.pron|we.pron)"]
  - en: "(v :tense conditional :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.4
    if_en: "(u :tense past :ARG1-of (w / because.conj :ARG2 (v / *.v)))"
    unless_en: ["(v :perfect +)", "(v :class state)", "(v / be.v|can.v)"]

  # A thing is bought or found for nobody: "money to buy a car" tells a purpose.
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: ["(n / more.det)", "(v / help.v)"]
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(v / have.v :ARG2 (y / anything.pron|nothing.pron|something.pron) :ARG1-of (p / \
      to.conj :ARG2 (w / tell.v|ask.v|show.v :ARG2 (z :class pronoun))))"
    unless_en: "(w :ARG3 u)"
  - en: "(x :ARG1 v)"
    fr: "(x :ARG1 v)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(x / warm.adj|hot.adj|cold.adj|cool.adj|dark.adj|light.adj :ARG1 (v / *.v) :ARG1-of \
      (m / sufficiently_so.adv))"
  - en: "(m :than y)"
    fr: "(m :than y)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(m / a_lot.adv :than (y / minute.n|hour.n|day.n|week.n|month.n|year.n))"
  - en: "(n :ARG2 (t :ARG2 v))"
    fr: "(n :ARG2 t :ARG1-of (p / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(n / there_be.v)"
      - "(t / time.n :quant (q / enough.det|some.det|more.det|plenty_of.det))"
  - en: "(h :ARG1 s :ARG2 (n :task (v :ARG1 (o / one.pron) :ARG2 n :ARG3 y)))"
    fr: "(h :ARG1 s :ARG2 n :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s :ARG2 y)))"
    mainly: en-fr
    cost: -1
    if_en: ["(n / money.n|dollar.n|cash.n)", "(v / buy.v|pay.v)"]
    unless_en: "(y :class human)"
  - en: "(h :ARG1 s :ARG2 (n :task (v :ARG1 (o / one.pron) :ARG2 y :ARG3 n)))"
    fr: "(h :ARG1 s :ARG2 n :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s :ARG2 y)))"
    mainly: en-fr
    cost: -1
    if_en: ["(n / money.n|dollar.n|cash.n)", "(v / buy.v|pay.v)"]
