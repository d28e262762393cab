# The French for English conjunctions and infinitives of purpose.
format: 1

rules:
  - en: "(x / since.conj)"
    fr: "(x / comme.conj)"
    mainly: en-fr
    cost: -3
    if_en: "(x :position front)"
    unless_en:
      - "(v :perfect + :ARG1-of x)"
      - "(x :ARG2 (c :perfect +))"
      - "(v :ARG1-of x :ARG1-of (m / ever.adv))"
  - en: "(x / since.conj)"
    fr: "(x / puisque.conj)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (c :tense present))"
    unless_en: ["(v :perfect + :ARG1-of x)", "(c :perfect +)", "(x :position front)"]
  - en: "(x / as_long_as.conj)"
    fr: "(x / à_condition_que.conj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (c / promise.v|miss.v|keep.v|bring_back.v|return.v|pay.v))"
      - "(v :tense future|present :ARG1-of x)"
  - en: "(x / as.conj)"
    fr: "(x / alors_que.conj)"
    mainly: en-fr
    cost: -3.2
    if_en: "(x :ARG2 (c / turn.v|pass.v|walk.v|run.v|drive.v|feed.v|approach.v|watch.v|wait.v|\
      sit.v|stand.v|go.v|climb.v|speak.v|talk.v|read.v|eat.v :tense past))"
    unless_en: "(c :ARG1 (s :class time))"
  - {en: "(x / as.conj)", fr: "(x / à_mesure_que.conj)", mainly: en-fr, cost: -3.2,
     if_en: "(x :ARG2 (c / get_older.v|grow_old.v|get_old.v|age.v))"}
  - {en: "(x / when.conj)", fr: "(x / alors_que.conj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (c / ask_for.v|order.v|expect.v :perfect + :tense past))"}
  - {en: "(x / while.conj)", fr: "(x / tant_que.conj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (c / can.v|there_be.v|last.v|hot.adj|young.adj :tense present))"}
  - {en: "(x / whenever.conj)", fr: "(x / quand.conj)", mainly: en-fr, cost: -2.5,
     if_en: "(v :mood imperative :ARG1-of x)"}
  - {en: "(x / until.conj)", fr: "(x / avant_que.conj)", mainly: en-fr, cost: -2.5,
     if_en: "(v :ARG1-of x :ARG1-of (m / never.adv))"}
  - {en: "(x / until.conj)", fr: "(x / avant_que.conj)", mainly: en-fr, cost: -2.5,
     if_en: "(v / be_left.v|left.adj :ARG1-of x)"}
  - en: "(x / because_of.prep)"
    fr: "(x / grâce_à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / advice.n|help.n|support.n|effort.n))"
    unless_en: "(w :polarity -)"
  - {en: "(x / by_virtue_of.prep)", fr: "(x / grâce_à.prep)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (y / work.n|effort.n|talent.n))"}

  # An infinitive after these nouns tells the purpose.
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: ["(n :class place :det def)", "(p / *.prep :ARG2 n)"]
    unless_en: "(n :ARG1-of (a / *.adj))"
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(n / week.n|day.n|month.n|year.n|hour.n|minute.n|second.n)"
    unless_en: "(v / live.v|spare.v|kill.v|lose.v|waste.v|go.v|wait.v|remember.v|forget.v)"
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: ["(n :det def)", "(w / *.v :ARG2 n)"]
    unless_en:
      - "(w / be.v|have.v|there_be.v|know.v|find.v|choose.v)"
      - "(n :ARG1-of (a / *.adj))"
      - "(n / thing.n|way.n|place.n|person.n|one_thing.n|man.n|woman.n)"
  - en: "(x :ARG2 (v :ARG1 s))"
    fr: "(x :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / wait.v :ARG1 s :ARG1-of (m / until.prep))"
  - en: "(p / for.prep :ARG2 v)"
    fr: "(p / pour.prep :ARG2 (v :perfect +))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x / pardon.v|excuse.v|apologize.v|apologize_to.v|fire.v|tip.v|pay.v|reward.v|sue.v|\
        expel.v|suspend.v|kick.v|sorry.adj :ARG1-of p)"
      - "(v / *.v|*.adj :ARG1 s)"
    unless_en: ["(v :perfect +)", "(v :class state)"]
  - en: "(v)"
    fr: "(v :perfect +)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / confess.v|confess_to.v|own_up.v :ARG2 (v / *.v))"
    unless_en: ["(v :perfect +)", "(v :tense t)"]
  - en: "(n :ARG1 s :ARG2 (t :ARG2 (v :ARG1 (o / one.pron))))"
    fr: "(n :ARG1 s :ARG2 t :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(n / have.v|take.v|find.v)"
      - "(t / time.n :quant (q / enough.det|some.det|more.det|much.det|little.det|a_little.det|\
        a_bit_of.det|a_lot_of.det|less.det|plenty_of.det))"
  - en: "(n :ARG3 s :ARG2 (t :ARG2 (v :ARG1 (o / one.pron))))"
    fr: "(n :ARG3 s :ARG2 t :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: ["(n / give.v)", "(t / time.n :quant q)"]

  # "After they had eaten" is "après avoir mangé".
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense past :perfect + :ARG1 (t / \
      i.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / i.pron)"
    unless_en: "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense past :perfect + :ARG1 (t / \
      he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / he.pron)"
    unless_en: "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense past :perfect + :ARG1 (t / \
      she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / she.pron)"
    unless_en: "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense past :perfect + :ARG1 (t / \
      we.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / we.pron)"
    unless_en: "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense past :perfect + :ARG1 (t / \
      they.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / they.pron)"
    unless_en: "(w :polarity -)"
