# English determiners and quantities that French words otherwise.
format: 1

rules:
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :whole (d / such.det))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / there_be.v :ARG2 (x :number pl))"
  - en: "(d / many.det)"
    fr: "(d / de_nombreux.det)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / year.n|occasion.n|reason.n|century.n :quant d)"
    unless_en: ["(w :polarity -)", "(d :degree g)"]
  - en: "(x / thing.n :det def :number sg :ARG1-of (a / whole.adj|entire.adj))"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / *.v :ARG2 x)"
  - en: "(x / thing.n :det indef :number sg)"
    fr: "(x / rien.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / *.v :polarity - :ARG2 x)"
    unless_en: ["(v / be.v)", "(x :ARG1-of m)", "(x :rel r)"]
  - en: "(x :det def :count (n / one.num))"
    fr: "(x :det def :ARG1-of (n / seul_unique.adj))"
    mainly: en-fr
    cost: -1
    unless_en: "(x / one_thing.n)"
  - en: "(x :count (n / one.num :ARG1-of (m / only.adv)))"
    fr: "(x :det indef :ARG1-of (n / seul_unique.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v :ARG1 x)"
  - en: "(v :ARG1 (x / it.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / ce.pron :whole (d / tout.det)))"
    mainly: en-fr
    cost: -1.7
    if_en: "(v / be.v|mean.v)"
  - en: "(m :ARG2 (v :ARG1 (x / it.pron)) :ARG1-of (d / all_floating.adv))"
    fr: "(m :ARG2 (v :ARG1 (x / ce.pron :whole (d / tout.det))))"
    mainly: en-fr
    cost: -1.7
    unless_en: "(m :ARG1 s)"
  - en: "(v :ARG1 s :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (s :whole (d / tout.det)))"
    mainly: en-fr
    cost: -1.8
    if_en: "(s / family.n|team.n|class.n|crew.n|gang.n|staff.n|audience.n :number sg)"
    unless_en: "(v :polarity -)"
  - en: "(v :ARG1-of (d / all_floating.adv))"
    fr: "(v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / out_of.prep|dressed_up.adj :ARG1 (s / you.pron|we.pron))"
  - en: "(x :quant (d / that.det))"
    fr: "(x :quant (d / ce_là.det))"
    mainly: en-fr
    cost: -1
    if_en: "(p / time.prep :ARG2 (x / year.n|morning.n|evening.n|week.n|summer.n|winter.n|\
        afternoon.n|month.n))"
  - en: "(d / this.det)"
    fr: "(d / ce_là.det)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / one_thing.n :quant d :count n)"
  - en: "(x / rest.n :det def :number sg :ARG1-of (p / of.prep :ARG2 (y / they.pron)))"
    fr: "(x / celui.n :det def :number pl :ARG1-of (p / autre.adj))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / people.n :det indef :ARG1-of (a / other.adj))"
    fr: "(x / celui.n :det def :ARG1-of (a / autre.adj))"
    mainly: en-fr
    cost: -1.3
    if_en: "(v :ARG2 x)"
    unless_en: ["(v / there_be.v|have.v|see.v|meet.v|know.v|invite.v|find.v|need.v)", "(x :rel r)"]
  - en: "(x / one_thing.n|people.n :det indef)"
    fr: "(x / celui.n :det def)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(v / say.v|think.v|do.v :ARG1 (x :number pl :ARG1-of (a / other.adj)))"
      - "(w / what.pron)"
  - en: "(d / most.det)"
    fr: "(d / la_majeure_partie.det)"
    mainly: en-fr
    cost: -0.8
    if_en: "(d :of (y :number sg))"
    unless_en: "(y / time.n)"
  - en: "(d / some.det)"
    fr: "(d / un_peu.det)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / try.v|taste.v|have.v|want.v|take.v|eat.v|drink.v :ARG2 (d :of (y / this.pron|\
        that.pron)))"
  - en: "(x :number pl :quant (d / some.det))"
    fr: "(x :number pl :det indef)"
    mainly: en-fr
    cost: -1.3
    if_en: "(v :ARG1 x :progressive +)"
  - en: "(x :number sg :quant (d / no.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v :voice passive :ARG2 x)"
  - en: "(x :number pl :quant (d / no.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v :voice passive :ARG2 x)"
  - en: "(x :number sg :quant (d / every.det))"
    fr: "(x :number pl :det def :whole (d / tout.det))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (a / possible.adj))"
  - en: "(x :number sg :quant (d / any.det))"
    fr: "(x :number sg :quant (d / tout_chaque.det))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v :ARG1 (x :ARG1-of (a / further.adj|other.adj)))"
    unless_en: ["(w :polarity -)", "(w :mood question)", "(w / if.conj)"]

  # Anyone and anything.
  - en: "(x / anyone.pron)"
    fr: "(x / personne.pron)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :polarity - :ARG3 x)"
    unless_en: "(x :rel r)"
  - en: "(x / anyone.pron)"
    fr: "(x / n'importe_qui.pron)"
    mainly: en-fr
    cost: -2
    if_en: ["(m / can.v|may.v)", "(p / *.prep :ARG2 x)"]
    unless_en:
      - "(w :polarity -)"
      - "(w :mood question)"
      - "(w / if.conj|never.adv|hardly.adv|without.prep)"
  - en: "(x / anyone.pron)"
    fr: "(x / n'importe_qui.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(m / can.v|may.v :ARG2 (v :ARG3 x))"
    unless_en:
      - "(w :polarity -)"
      - "(w :mood question)"
      - "(w / if.conj|never.adv|hardly.adv|without.prep)"
  - en: "(x / anything.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(x :mood fragment :force question)"
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -3
    if_en: "(a / ready.adj|prepared.adj :ARG2 x)"
    unless_en: ["(w :polarity -)", "(w / never.adv)"]
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: en-fr
    cost: -3
    if_en: "(a / ok.adj|okay.adj|fine.adj|possible.adj :ARG1 x :tense t)"
    unless_en: ["(w :polarity -)", "(w :mood question)"]

  # What is needed is taken up by "en".
  - en: "(v / need.v :ARG1 s :ARG2 (x / some.det))"
    fr: "(v / avoir_besoin.v :ARG1 s :ARG2 (x / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1
    unless_en: "(x :of y)"
  - en: "(v / need.v :ARG1 s :ARG2 x)"
    fr: "(v / falloir.v :ARG3 s :ARG2 x)"
    mainly: en-fr
    cost: -1
    if_en: ["(x / one.num|one_thing.n)", "(s :class pronoun)"]
    unless_en: ["(x :det def)", "(x :quant q)", "(x :poss y)", "(x :of y)"]
  - en: "(v / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(v / faire_température.v :ARG2 y)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y / degree.n :count n)"

  # "They" who are nobody in particular.
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / speak.v :tense present :ARG1 x :ARG1-of (p / in.prep :ARG2 (y :class place)))"
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / say.v :tense present :ARG1 x :ARG2 (c :tense present :ARG1 s))"
    unless_en:
      - "(s / they.pron|i.pron|we.pron)"
      - "(v :mood question)"
      - "(v :ARG3 y)"
      - "(v :progressive +)"
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(v :ARG1 (s / people.n :count n))", "(w :ARG1 x)"]
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(v :ARG1 (s / people.n :quant (q / some.det|several.det|a_few.det)))", "(w :ARG1 x)"]
