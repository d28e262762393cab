# The French tense of what is reported, awaited or supposed.
format: 1

rules:
  # After a past, French shifts the tense back.
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / think.v|know.v|say.v|tell.v|ask.v|wonder.v|believe.v|realize.v|hear.v|admit.v|\
      forget.v|notice.v|learn.v|find_out.v|claim.v|confess.v|discover.v|explain.v|remember.v|\
      deny.v|suppose.v|assume.v|figure.v|guess.v|feel.v|see.v|suspect.v|understand.v|promise.v|\
      swear.v|mention.v|insist.v|reply.v|answer.v :tense past :ARG2 (c :class state))"
    unless_en:
      - "(c :perfect +)"
      - "(c / understand.v|agree.v|enjoy.v|appreciate.v)"
      - "(c / have.v :ARG2 (y / time.n|fun.n|accident.n|baby.n|dream.n|fight.n|argument.n))"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / think.v|know.v|believe.v|assume.v|suppose.v|wonder.v :tense past :ARG2 (c / \
      have.v))"
    unless_en:
      - "(c :perfect +)"
      - "(c :ARG2 (y / accident.n|baby.n|fun.n|time.n|dream.n|fight.n|argument.n))"
  - en: "(c :tense past)"
    fr: "(c :tense past :perfect +)"
    mainly: en-fr
    cost: -0.15
    if_en: "(v / admit.v|forget.v|hear.v|notice.v|learn.v|find_out.v|claim.v|confess.v|\
      discover.v|explain.v|remember.v|deny.v|suspect.v|assume.v|swear.v|mention.v :tense past \
      :ARG2 (c / *.v))"
    unless_en:
      - "(c :perfect +)"
      - "(c :progressive +)"
      - "(c :class state)"
      - "(c / think.v|feel.v|be.v|can.v|there_be.v|be_going_to.v|have.v|sit.v|stand.v|live.v|\
        work.v|speak.v|wear.v|look_seem.v|be_supposed_to.v|used_to.v)"
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / ask.v|say.v|tell.v|wonder.v|think.v :tense past :ARG2 c)"
    unless_en: ["(c :perfect +)", "(c / must.v|may.v|shall.v)", "(v :mood question)"]
  - en: "(c :tense future)"
    fr: "(c :tense conditional)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / promise.v|say.v|tell.v|swear.v|think.v :tense past :ARG2 c)"
    unless_en: "(v :mood question)"
  - en: "(c :tense past)"
    fr: "(c :tense past :perfect +)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / do.v :tense past :ARG2 (y / what.pron :rel (c / promise.v|ask.v|tell.v|say.v|\
      suggest.v)))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / what.pron :rel (c / think.v|expect.v|mean.v|want.v|need.v|fear.v|hope.v))"
    unless_en: "(c :perfect +)"

  # What is only supposed.
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / as_if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
  - en: "(c :tense present :perfect +)"
    fr: "(c :tense past :perfect +)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / as_if.conj :ARG2 c)"
  - en: "(w / like.conj :ARG2 (c :tense present|past))"
    fr: "(w / comme_si.conj :ARG2 (c :tense past :aspect imperfective))"
    mainly: en-fr
    cost: -2
    if_en: "(v / act.v|behave.v|talk.v|treat.v|look_at.v|pretend.v|speak.v :ARG1-of w)"
    unless_en: ["(c :perfect +)", "(c / do_so.v|be_so.v|say.v|tell.v|ask.v|used_to.v|want.v)"]
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / what_if.v|what_if.conj :ARG2 (a :op1 c))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / what_if.v|what_if.conj :ARG2 (a :op2 c))"
    unless_en: "(c :perfect +)"
  - en: "(x / must.v :tense conditional :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -1
    if_en: ["(w / if.conj :ARG2 x)", "(u :tense future :ARG1-of w)"]
    unless_en: ["(v :perfect +)", "(x :polarity -)"]

  # What is still to come.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / hope.v :tense present :ARG2 (c / can.v))"
    unless_en: "(c :subject same)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / when.conj|as_soon_as.conj|once.conj|whenever.conj :ARG2 (c / ready.adj|done.adj|\
      finished.adj|free.adj|grow_up.v|finish.v|get_back.v|come_back.v|return.v|get_home.v|\
      arrive.v))"
    unless_en:
      - "(c :perfect +)"
      - "(v :tense past|conditional :ARG1-of w)"
      - "(m / always.adv|usually.adv|often.adv|sometimes.adv|never.adv)"
      - "(v :tense present :ARG1-of w :class state)"
      - "(c :ARG1 (s / people.n|child.n))"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(w / when.conj|as_soon_as.conj :ARG2 (c / have.v|have_time.v|have_a_chance.v|\
        have_the_time.v|get_a_chance.v|get_the_chance.v))"
      - "(v / like.v|can.v :ARG2 (u :ARG1-of w))"
    unless_en: ["(c :perfect +)", "(c :ARG2 (y / cold.n|fever.n|problem.n))"]
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / after.conj :ARG2 (c / *.adj|*.adv))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en: "(n / time.n :rel c :ARG1-of (a / next.adj))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.6
    if_en: "(n / time.n :rel c :quant (a / next.det))"
    unless_en: "(c :perfect +)"
  - en: "(c / grow_up.v)"
    fr: "(c / grand.adj)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(w / when.conj :ARG2 c)", "(c :tense present)"]
  - {en: "(c :tense present)", fr: "(c :tense present)", mainly: en-fr, cost: -0.7,
     if_en: "(v :mood imperative :polarity - :ARG1-of (w / when.conj :ARG2 (c / eat.v|drive.v|\
       drink.v|sleep.v|read.v|walk.v|work.v|cook.v)))"}
  - en: "(v :tense present)"
    fr: "(v :tense future)"
    mainly: en-fr
    cost: -0.8
    if_en: "(c / and.conj :op1 (a :tense future :ARG1 s) :op2 (v / *.v :ARG1 s))"
    unless_en:
      - "(v :class state)"
      - "(v :perfect +)"
      - "(v :progressive +)"
      - "(v / be.v|can.v|must.v|may.v|be_going_to.v)"
  - {en: "(x / after.conj)", fr: "(x / une_fois_que.conj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (c / *.adj|*.adv :tense present))"}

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
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / avoid.v|ignore.v|try.v|follow.v|hide.v|act.v|have.v|feel.v|use.v)"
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
    if_en: "(x / run_short.v|run_out.v)"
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
