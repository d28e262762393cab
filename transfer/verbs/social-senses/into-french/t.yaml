# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / talk.v :ARG1-of (p / about.prep :ARG2 (y / it.pron|that.pron)))"
    fr: "(x / parler_de.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.8
    if_en: "(x :ARG1-of (m1 / a_bit.adv|a_little.adv|later.adv|again.adv))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / taste_like.v :ARG2 (y :det mass))"
    fr: "(x / avoir_un_goût.v :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2.8
  - en: "(x / taste_seem.v :ARG2 (h / how.adv :ARG1 s))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (h / goût.n :number sg :quant (d / quel.det)))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / teach.v :ARG2 y)"
    fr: "(x / apprendre_à.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / teach.v)"
    fr: "(x / donner.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG3 r1)", "(x :ARG2 (o1 / lesson.n))"]
  - en: "(x / teach.v :ARG3 (y / self.pron))"
    fr: "(x / apprendre.v :ARG1-of (y / par.prep :ARG2 (z / se.pron)))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 o1)"
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :mood imperative)", "(x :polarity -)", "(x :ARG2 (o1 :class human))"]
    unless_en: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / about.prep))", "(y :rel k)"]
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y / they.pron)"
    unless_en:
      - "(x :ARG3 r1)"
      - "(x :ARG1-of (p1 / about.prep))"
      - "(x :voice passive)"
      - "(x :mood imperative)"
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y / police.n|one_thing.n)"
    unless_en: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / about.prep))", "(x :voice passive)"]
  - en: "(x / tell.v)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: ["(x :ARG2 o1)", "(x :ARG3 r1)", "(x :ARG1-of m1)", "(u1 / can.v :ARG2 x)"]
  - en: "(x / tell.v)"
    fr: "(x / savoir.v)"
    mainly: en-fr
    cost: -0.8
    if_en: "(u1 / can.v :ARG2 x)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / tell.v)"
    fr: "(x / savoir.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(u1 / can.v :ARG2 x)", "(x :ARG2 (o1 :mood question))"]
    unless_en: "(x :ARG3 r1)"
  - en: "(x / tell.v)"
    fr: "(x / raconter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / bedtime_story.n|fairy_tale.n|anecdote.n|legend.n))"
  - en: "(x / tell.v)"
    fr: "(x / annoncer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / news.n))", "(x :ARG3 r1)"]
  - en: "(x / tell.v :ARG2 y :ARG1-of (p / about.prep :ARG2 z))"
    fr: "(x / parler_de.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(x :ARG1-of (m1 / a_lot.adv|so_much.adv|a_little.adv))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / tell.v)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.2
    if_en: ["(u1 / can.v :ARG2 x)", "(x :ARG1 (s1 / nobody.pron))"]
    unless_en: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / tell.v)"
    fr: "(x / dire.v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :ARG2 (o1 / truth.n))"
  - en: "(x / thank.v :ARG1 s :ARG2 y :ARG1-of (p / for.prep :ARG2 (v :ARG1 s)))"
    fr: "(x / remercier.v :ARG1 s :ARG3 y :ARG2 (v :ARG1 y :perfect +))"
    mainly: en-fr
    cost: -2
    if_en: ["(v / *.v)", "(x :tense past)"]
  - en: "(x / thank.v :ARG3 y :ARG2 v)"
    fr: "(x / remercier.v :ARG3 y :ARG2 (v :perfect +))"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :tense past)", "(v / *.v)"]
    unless_en: "(v :perfect +)"
  - en: "(x / think.v)"
    fr: "(x / réfléchir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(u1 / make.v|time.n :ARG2 x)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG1-of (p1 / about.prep|of.prep))"]
  - en: "(x / think.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :tense past)"
      - "(x :ARG2 (o1 :tense t1))"
      - "(o1 / funny.adj|hilarious.adj|perfect.adj|boring.adj|interesting.adj|great.adj|\
        beautiful.adj|cute.adj|delicious.adj|amusing.adj|wonderful.adj|fun.adj|strange.adj|\
        weird.adj|excellent.adj)"
      - "(o1 :tense past)"
    unless_en: "(o1 :ARG1 (k :class human))"
  - en: "(x / think.v :ARG2 (v / be.v :tense present :ARG1 (k / you.pron) :ARG2 (w / who.pron)))"
    fr: "(x / prendre.v :ARG2 (k / se.pron) :ARG1-of (v / pour.prep :ARG2 (w / qui.pron)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s1 / you.pron))"
  - en: "(x / think.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :tense past)"
      - "(x :ARG2 (o1 :tense t1))"
      - "(o1 / look_seem.v|sound.v|taste_seem.v)"
      - "(o1 :tense past)"
  - en: "(x / think.v)"
    fr: "(x / réfléchir.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(u1 / to.conj :ARG2 x)", "(w / need.v|have.v|take.v :ARG1-of u1)"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x / think.v|believe.v :tense past :ARG2 y :ARG1-of (p / to.conj :ARG2 (v :ARG1 y)))"
    fr: "(x / penser.v :tense past :aspect imperfective :ARG1 (a / on.pron) :ARG2 (v :tense past \
      :aspect imperfective :ARG1 y) :hint-voice active)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / think_about.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(u1 / can.v :ARG2 x)"
      - "(x :ARG2 (o1 / reason.n|way.n|solution.n|excuse.n|example.n|word.n|answer.n|\
        explanation.n|alternative.n))"
  - en: "(x / think_about.v|think_of_something.v)"
    fr: "(x / voir.v)"
    mainly: en-fr
    cost: -1.8
    if_en:
      - "(u1 / can.v :ARG2 x)"
      - "(x :ARG2 (o1 / reason.n|way.n|solution.n|example.n|explanation.n|alternative.n|\
        anything.pron|something.pron|nothing.pron))"
    unless_en: "(u1 :polarity -)"
  - en: "(x / think_about.v)"
    fr: "(x / réfléchir_à.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(u1 / need.v|have_to.v|must.v|let.v|want.v :ARG2 x)"
      - "(x :ARG2 (o1 / it.pron|this.pron|that.pron))"
  - en: "(x / think_about.v)"
    fr: "(x / réfléchir_à.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (o1 / it.pron|this.pron|that.pron|offer.n|proposal.n|problem.n|question.n|\
        matter.n|plan.n))"
      - "(x :tense future)"
  - en: "(x / think_of.v :ARG2 (y / much.det) :ARG3 z)"
    fr: "(x / penser_à.v :ARG2 z :ARG1-of (y / beaucoup.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :perfect +)"
  - en: "(x / think_of_something.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(u1 / can.v :ARG2 x)", "(x :ARG2 (o1 / excuse.n|word.n|answer.n|name.n|title.n))"]
  - en: "(x / think_of_something.v|think_about.v)"
    fr: "(x / se_rappeler.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (o1 / name.n))", "(u / can.v :polarity - :ARG2 x)", "(o1 :poss k)"]
  - en: "(x / treat.v)"
    fr: "(x / inviter.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 :class human))", "(x :tense future)", "(x :ARG1 (s1 / i.pron))"]
    unless_en: "(x :ARG1-of m1)"
  - en: "(x / treat.v)"
    fr: "(x / inviter.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 / you.pron))", "(u1 / let.v :ARG2 x)"]
    unless_en:
      - "(x :ARG1-of (p1 / like.prep|as.prep|with.prep|for.prep))"
      - "(x :ARG1-of (m1 / well.adv|badly.adv))"
