# English perfects that French puts in the present or the imperfect.
format: 1

rules:
  # "I have been waiting" goes on, or went on until now.
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / look_for.v|wait.v|wait_for.v|want.v|look_forward.v|expect.v|hope.v|mean.v|\
      wonder.v|search.v)"
    unless_en:
      - "(x :ARG1-of (m / *.prep|*.conj))"
      - "(x :ARG1-of (m / a_long_time.adv|long.adv|how_long.adv|all_day.adv|all_night.adv|\
        all_morning.adv|for_a_long_time.adv|for_a_while.adv|lately.adv|always.adv))"
      - "(x :ARG2 (y :class time))"
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / avoid.v|ignore.v|try.v|tail.v|say.v|follow.v|hide.v|act.v|have.v|feel.v|use.v)"
    unless_en: "(x :ARG1-of (m / for.prep|since.prep|time.prep|all_day.adv|all_night.adv|\
      all_morning.adv))"
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (m / a_long_time.adv|long.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_longtemps.adv))"
    mainly: en-fr
    cost: -2.2
    unless_en: ["(x :polarity -)", "(m :ARG1-of z)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / run_short.v|run_out.v :ARG2 y)"
    unless_en: "(x :ARG1-of m)"
  - {en: "(x :tense present :perfect +)", fr: "(x :tense present)", mainly: en-fr, cost: -0.6,
     if_en: "(x / know.v :ARG1-of (m / all_along.adv))"}
  - en: "(x :tense present)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / forget.v :ARG1 (s / i.pron) :ARG2 (y / *.n))"
    unless_en:
      - "(x :ARG1-of m)"
      - "(x :polarity -)"
      - "(x :progressive +)"
      - "(x :perfect +)"
      - "(w :ARG2 x)"
      - "(y :number pl)"

  # "It has been two years since" is said with "il y a" or "depuis".
  - en: "(v / be.v :tense present :perfect + :ARG1 (i / it.pron) :ARG2 y :ARG1-of (s / \
      since.conj :ARG2 c))"
    fr: "(c :ARG1-of (s / il_y_a.prep :ARG2 y))"
    mainly: en-fr
    cost: -3.5
    if_en: ["(y / year.n|month.n|week.n|day.n|hour.n|minute.n|decade.n)", "(c :tense past)"]
    unless_en: ["(c :ARG1-of (m / last.adv))", "(v :mood question)", "(v :ARG1-of (m / *.adv))"]
  - en: "(v / be.v :tense present :perfect + :ARG1 (i / it.pron) :ARG2 y :ARG1-of (s / \
      since.conj :ARG2 c))"
    fr: "(c :polarity - :ARG1-of (s / depuis.prep :ARG2 y))"
    mainly: en-fr
    cost: -3.5
    if_en: ["(y / year.n|month.n|week.n|day.n|hour.n|minute.n|decade.n)", "(c :perfect +)"]
    unless_en: ["(c :polarity -)", "(v :mood question)", "(v :ARG1-of (m / *.adv))"]
  - en: "(v / be.v :tense present :perfect + :ARG1 (i / it.pron) :ARG2 (y / while.n :det indef \
      :number sg) :ARG1-of (s / since.conj :ARG2 c))"
    fr: "(c :polarity - :ARG1-of (s / depuis_un_moment.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(c :tense t)"
    unless_en:
      - "(c :polarity -)"
      - "(c / die.v|leave.v|arrive.v|move.v|marry.v|start.v|begin.v|graduate.v|end.v)"
