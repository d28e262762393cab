# English pronouns and pro-forms whose French wording the verb decides.
format: 1

rules:
  - en: "(x / there.adv)"
    fr: "(x / là.adv)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :ARG1 s :tense t)"
    unless_en: ["(x :perfect +)", "(w / how_many.det)", "(x :ARG1-of (m / almost.adv|nearly.adv))"]
  - en: "(x / there.adv)"
    fr: "(x / là.adv)"
    mainly: en-fr
    cost: -0.6
    if_en: "(m / *.v :ARG2 (x :ARG1 s))"
    unless_en: "(x :perfect +)"
  - en: "(x / there.adv)"
    fr: "(x / là.adv)"
    mainly: en-fr
    cost: -1.7
    if_en: "(v / stay.v :mood imperative :ARG1-of x)"
  - en: "(x / they.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense present :ARG1 x :ARG2 (y / *.n :number pl))"
    unless_en:
      - "(y :class human)"
      - "(y / one_thing.n)"
      - "(v :ARG1-of (m / all_floating.adv|both_floating.adv))"
      - "(v :perfect +)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(m / think.v|believe.v|say.v|know.v|claim.v|seem.v|appear.v :ARG2 (v / be.v :ARG1 x))"
      - "(m :ARG1 (s / he.pron))"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(m / think.v|believe.v|say.v|know.v|claim.v|seem.v|appear.v :ARG2 (v / be.v :ARG1 x))"
      - "(m :ARG1 (s / she.pron))"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -1.2
    if_en: "(m / seem.v|appear.v :ARG2 (v / be.v :ARG1 x))"
    unless_en: "(m :subject impersonal)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -1.2
    if_en: "(m / seem.v|appear.v :ARG2 (v / be.v :ARG1 x))"
    unless_en: "(m :subject impersonal)"
  - en: "(x / one_thing.n :det def :number sg)"
    fr: "(x / chose.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :ARG1-of (a / same.adj))"
      - "(v / wish.v|want.v|order.v|have.v|expect.v|ask.v|tell.v|try.v|wonder.v :ARG2 x)"
    unless_en: "(a :than y)"
  - en: "(p / of.prep :ARG2 (o / one_thing.n :number sg :poss y))"
    fr: "(p / à.prep :ARG2 y)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(n / *.n :det indef :ARG1-of p)", "(y :class pronoun)"]
    unless_en: ["(n / photo.n|picture.n|copy.n|piece.n|part.n)", "(n :class human :number sg)"]
  - en: "(p / in.prep|into.prep :ARG2 (x / this.pron|that.pron))"
    fr: "(p / là-dedans.adv)"
    mainly: en-fr
    cost: -1
    unless_en: "(v / believe.v|succeed.v|interest.v|interested.adj :ARG1-of p)"
  - en: "(p / in.prep :ARG2 (x / it.pron))"
    fr: "(p / dedans.adv)"
    mainly: en-fr
    cost: -1
    if_en: "(v / write.v|put.v|pour.v|drop.v|fall.v|live.v|sleep.v|sit.v|swim.v|there_be.v \
        :ARG1-of p)"
  - en: "(v / enter.v :ARG2 (x / it.pron))"
    fr: "(v / entrer.v :ARG1-of (x / y.adv))"
    mainly: en-fr
    cost: -2
  - en: "(c :op2 (x / something.pron))"
    fr: "(c :op2 (x / autre_chose.pron))"
    mainly: en-fr
    cost: -0.8
    if_en: "(c / or.conj :op1 (y / *.n))"
    unless_en: ["(x :ARG1-of m)", "(x :rel r)"]
  - en: "(x / anything.pron)"
    fr: "(x / n'importe_quoi.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(v / ask.v|tell.v :ARG2 x :ARG3 y)"
    unless_en:
      - "(w :polarity -)"
      - "(w :mood question)"
      - "(w / if.conj|never.adv|hardly.adv|without.prep|before.conj|refuse.v|forbid.v)"
      - "(x :rel r)"
  - en: "(x / anything.pron)"
    fr: "(x / quoi_que_ce_soit.pron)"
    mainly: en-fr
    cost: -2
    if_en: ["(p / for.prep :ARG2 x)", "(w / never.adv|hardly.adv|hardly_ever.adv)"]
  - en: "(x / anything.pron)"
    fr: "(x / rien.pron)"
    mainly: en-fr
    cost: -3.6
    if_en: "(m / can.v :polarity - :ARG2 (v :ARG2 x))"
    unless_en: ["(x :rel r)", "(x :ARG1-of a)"]
  - en: "(x / anyone.pron)"
    fr: "(x / quelqu'un.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(v / there_be.v :mood question :ARG2 x)"
    unless_en: "(v :polarity -)"
  - en: "(x / anyone.pron)"
    fr: "(x / quelqu'un.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(v / know.v|realize.v|notice.v :polarity - :ARG2 (c :ARG1 x :tense t))"

  # An amount with no noun, where "en" would point at nothing.
  - en: "(x / a_lot_of.det)"
    fr: "(x / chose.n :number pl :quant (d / beaucoup.det))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / accomplish.v|achieve.v|sacrifice.v|have_in_common.v :ARG2 x)"
    unless_en: "(x :of y)"
  - en: "(x / much.det)"
    fr: "(x / grand-chose.pron)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / lose.v|accomplish.v|achieve.v|miss.v|gain.v|hear.v|have_in_common.v :polarity - \
        :ARG2 x)"
    unless_en: "(x :of y)"
  - en: "(v :ARG2 (x / so_much.det))"
    fr: "(v :ARG1-of (x / autant.adv))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / pay.v)"
    unless_en: ["(x :of y)", "(x :result y)"]
  - en: "(v :ARG2 (x / deal.n :det indef :number sg :ARG1-of (a / great.adj)))"
    fr: "(v :ARG1-of (x / beaucoup.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / mean.v|mean_to_someone.v|learn.v|know.v|read.v|travel.v|suffer.v|talk.v|change.v|\
        drink.v|eat.v)"
  - en: "(d / some.det)"
    fr: "(d / certains.det)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / frighten.v|scare.v|bother.v|annoy.v|offend.v|surprise.v|upset.v :ARG2 (x / \
        people.n :quant d))"
  - en: "(x :quant (d / another.det))"
    fr: "(x :count (d / un.num) :extra +)"
    mainly: en-fr
    cost: -1
    if_en: "(x / hour.n|minute.n|second.n|week.n|month.n|step.n|word.n|mile.n|dollar.n)"
    unless_en: "(p / in.prep|at.prep|on.prep|for.prep :ARG2 x)"
  - en: "(x / bit.n :det indef :ARG1-of (p / of.prep :ARG2 (y / advice.n :det mass :number sg)))"
    fr: "(x / conseil.n :det indef :ARG1-of (p / petit.adj))"
    mainly: en-fr
    cost: -1.2
  - en: "(x / advice.n :quant (d / a_bit_of.det|a_little.det))"
    fr: "(x / conseil.n :det indef :ARG1-of (d / petit.adj))"
    mainly: en-fr
    cost: -1.2
  - en: "(x / choice.n :quant (d / any.det|no.det))"
    fr: "(x / choix.n :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / have.v|leave.v|give.v :polarity - :ARG2 x)"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :number pl :quant (d / any.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    mainly: en-fr
    cost: -1
    if_en: "(v / answer.v :polarity - :ARG2 x)"
  - en: "(x / thing.n :det indef :number sg)"
    fr: "(x / rien.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(m / can.v :polarity - :ARG2 (v :ARG2 x))"
    unless_en: ["(x :ARG1-of a)", "(x :rel r)"]
  - en: "(x / it.pron :whole (d / all.det))"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -1.6
    if_en: "(v / *.v :ARG2 x)"
  - en: "(x / a_lot_of.det)"
    fr: "(x / chose.n :number pl :quant (d / beaucoup.det))"
    mainly: en-fr
    cost: -1
    if_en: "(v / expect_of.v :ARG2 x)"
    unless_en: "(x :of y)"
  - en: "(v / involve.v :ARG3 (x / this.pron|that.pron|it.pron))"
    fr: "(v / impliquer.v :ARG1-of (x / là-dedans.adv))"
    mainly: en-fr
    cost: -1.2
  - en: "(v / mean_by.v :ARG3 (x / that.pron|this.pron))"
    fr: "(v / vouloir_dire.v :ARG1-of (x / par_là.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / you.pron)"
    fr: "(x / vous.pron :number pl)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(v :ARG1 x)", "(y / yourselves.pron)"]
  - en: "(v :ARG2 (x :number sg :quant (d / some_more.det)))"
    fr: "(v :ARG1-of (d / encore.adv) :ARG2 (x :number sg :det mass))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(v / like.v|want.v|have.v|care_for.v|there_be.v)", "(w :mood question)"]
    unless_en: "(w :polarity -)"
  - en: "(x / anyone.pron)"
    fr: "(x / quelqu'un.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(m :mood fragment :force question)"
  - en: "(x / any.det :of y)"
    fr: "(x / aucun.det :of y)"
    mainly: en-fr
    cost: -3
    if_en: ["(v :polarity - :ARG2 x)", "(y :number pl)"]
  - en: "(v / need.v :ARG1 s :ARG2 x)"
    fr: "(v / falloir.v :ARG3 s :ARG2 x)"
    mainly: en-fr
    cost: -1
    if_en: ["(x / more.det)", "(s :class pronoun)"]
    unless_en: ["(x :than y)", "(x :of y)"]
  - en: "(p / on.prep :ARG2 (x / this.pron|that.pron))"
    fr: "(p / là-dessus.adv)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / elaborate.v|comment.v|work.v|insist.v|agree.v|write.v :ARG1-of p)"
