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
      - "(v / hear.v :ARG2 (c :mood question))"
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / ask.v|say.v|tell.v|wonder.v|think.v|know.v :tense past :ARG2 c)"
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

  # Verbs that are spelt alike in two tenses, and other clauses.
  - en: "(c / done.adj|finished.adj :tense present)"
    fr: "(c / finir.v :tense future :perfect +)"
    mainly: en-fr
    cost: -3.2
    if_en: "(w / when.conj|as_soon_as.conj|once.conj :ARG2 c)"
    unless_en:
      - "(c :ARG1 (s / it.pron|this.pron|that.pron))"
      - "(c :ARG1 (s :number n))"
      - "(c :ARG2 y)"
      - "(m / always.adv|usually.adv|often.adv)"
  - {en: "(c :tense present)", fr: "(c :tense present)", mainly: en-fr, cost: -0.8,
     if_en: "(v :tense present :ARG1-of (w / when.conj|whenever.conj|if.conj :ARG2 (c / read.v|\
       put.v|cut.v|hit.v|set.v|shut.v)))"}
  - {en: "(c :tense present)", fr: "(c :tense present)", mainly: en-fr, cost: -0.8,
     if_en: "(v :tense present :ARG2 (u :ARG1-of (w / when.conj|whenever.conj|if.conj :ARG2 (c / \
       read.v|put.v|cut.v|hit.v|set.v|shut.v))))"}
  - {en: "(c :tense present)", fr: "(c :tense present)", mainly: en-fr, cost: -0.8,
     if_en: "(a :op1 (v :tense present :ARG1 s) :op2 (c / read.v|put.v|cut.v|hit.v|set.v|shut.v \
       :ARG1 s))"}
  - {en: "(c :tense conditional)", fr: "(c :tense conditional)", mainly: en-fr, cost: -0.5,
     if_en: "(v / think.v :tense past :ARG1-of (m / never.adv) :ARG2 (c / become.v|come.v|run.v|\
       put.v|quit.v))"}
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(v :tense conditional :ARG1-of (w / if.conj :ARG2 c))", "(v / happen.v)"]
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense present)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / surprised.adj|glad.adj|happy.adj|sad.adj|sorry.adj|afraid.adj|disappointed.adj \
      :tense past :ARG2 (c / *.adj))"
    unless_en: "(c :perfect +)"
  - en: "(w / before.conj :ARG2 (c / born.adj :tense past :ARG1 s))"
    fr: "(w / avant.prep :ARG2 (c / naissance.n :number sg :poss s))"
    mainly: en-fr
    cost: -2.5
    unless_en: "(c :ARG1-of m)"
