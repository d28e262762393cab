# English pasts of action that tell of a habit or a setting.
format: 1

rules:
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG1-of (m / in_those_days.adv|back_then.adv|at_the_time.adv))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / hold.v|carry.v :ARG2 (y / cane.n|flashlight.n|umbrella.n|gun.n|knife.n|bag.n|\
      basket.n|book.n|candle.n|sword.n|briefcase.n|cup.n|glass.n|bouquet.n))"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / to.prep|into.prep|for.prep|out_of.prep|home.adv|upstairs.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / indicate.v|make_sense.v|lead.v|overlook.v|face.v|stretch.v|extend.v :ARG1 (s / \
      *.n|what.pron))"
    unless_en: ["(x :perfect +)", "(s :class human)"]
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / speak.v :ARG2 (y / french.n|english.n|japanese.n|german.n|spanish.n|chinese.n))"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / time.prep|to.prep|with.prep|yesterday.adv|never.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(w / as.conj :ARG2 (x / *.v))"
    unless_en:
      - "(x :perfect +)"
      - "(x / say.v|tell.v|ask.v|suggest.v|promise.v|predict.v|request.v|do_so.v|enter.v|leave.v|\
        arrive.v|open.v|come_in.v|order.v)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(x / do_so.v :ARG1-of (m / always.adv|usually.adv|often.adv))"
      - "(w / as.conj :ARG2 x)"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / have_little_chance.v)"
    unless_en: "(x :perfect +)"
  - en: "(v :rel (x / sit.v :ARG1 v))"
    fr: "(v :rel (x / assis.adj :tense present :ARG1 v))"
    mainly: en-fr
    cost: -0.8
    unless_en: ["(x :tense t)", "(w :tense past)"]
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / think.v :ARG2 (y / so.pron))"
    unless_en: ["(x :perfect +)", "(x :ARG1-of (m / always.adv|never.adv))"]
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v :tense past :ARG2 (x / stand.v|lie_recline.v))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / enjoy.v :ARG2 (v / *.v))"
    unless_en: ["(x :perfect +)", "(x :ARG1 (s / i.pron|we.pron|you.pron))"]
  - en: "(x :tense past)"
    fr: "(x :tense past :perfect +)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / forget.v :ARG1 (s / i.pron) :ARG2 (c :mood question :tense past :ARG1-of (m / \
      how.adv)))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :perfect +)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / *.adj :tense past :ARG1-of (w / because.conj :ARG2 (x / catch.v|catch_a_cold.v|\
      lose.v|forget.v|miss.v|fail.v|break.v)))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v :tense past :ARG2 (n :rel (x / teach.v|speak.v|work.v|live.v|offer.v|sell.v|play.v)))"
      - "(n / anyone.pron|someone.pron|nobody.pron)"
    unless_en: "(x :perfect +)"
  - en: "(x / can.v :tense past :ARG2 (v :ARG2 y))"
    fr: "(x / pouvoir.v :tense past :aspect imperfective :ARG2 (v :ARG2 y :ARG1 (a / on.pron)))"
    mainly: en-fr
    cost: -1.3
    if_en: "(v / hear.v|see.v :voice passive)"
    unless_en: "(v :ARG1 s)"
