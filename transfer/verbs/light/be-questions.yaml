# Questions and impersonal phrases with "be", into French.
format: 1

rules:
  - en: "(x / how.adv :tense present :ARG1 s)"
    fr: "(x / aller.v :tense present :ARG1 s :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(s / family.n|wife.n|husband.n|mother.n|father.n|mom.n|dad.n|brother.n|sister.n|son.n|\
      daughter.n|kid.n|child.n|baby.n|parent.n|grandmother.n|grandfather.n|leg.n|arm.n|back.n|\
      knee.n|shoulder.n|head.n|foot.n|hand.n|ankle.n|cold.n|health.n|life.n|everyone.pron)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / how.adv :ARG1 s)"
    fr: "(x / se_passer.v :ARG1 s :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :tense present|future)"
      - "(s / trip.n|day.n|weekend.n|vacation.n|holiday.n|flight.n|night.n|evening.n|morning.n|\
        afternoon.n|summer.n|week.n|date.n|interview.n|meeting.n|exam.n|test.n|job.n|work.n|\
        school.n|stay.n|journey.n|honeymoon.n|class.n|visit.n)"
  - en: "(x / how.adv :tense past :ARG1 s)"
    fr: "(x / se_passer.v :tense past :ARG1 s :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -3.5
    if_en: "(s / trip.n|day.n|weekend.n|vacation.n|summer_vacation.n|holiday.n|flight.n|night.n|\
      evening.n|morning.n|afternoon.n|summer.n|week.n|date.n|interview.n|meeting.n|exam.n|test.n|\
      work.n|school.n|stay.n|journey.n|honeymoon.n|class.n|visit.n|birthday.n)"
  - en: "(x / how.adv :tense present :ARG1 (s / business.n :det mass :number sg))"
    fr: "(x / aller.v :tense present :ARG1 (s / affaire.n :det def :number pl) :ARG1-of (h / \
      comment.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / how.adv :tense present :ARG1 (s / thing.n :det indef :number pl))"
    fr: "(x / aller.v :tense present :ARG1 (s / ce.pron) :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG1-of (m / participial.prep))"
  - en: "(x / can.v :tense t :ARG2 (h / how.adv :ARG1 (s / it.pron|this.pron|that.pron)))"
    fr: "(x / possible.adj :tense t :ARG1 (s / ce.pron) :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / up.adj :ARG1 s :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / dépendre.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(y :class human|pronoun)", "(s / *.n|what.pron|everything.pron)"]
    unless_en: ["(s :class human)", "(y / what.pron|something.pron|anything.pron)"]
  - en: "(x / up.adj :ARG1 v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / à.prep :ARG1 v :ARG2 y)"
    mainly: en-fr
    cost: -6
    if_en: "(v / *.v)"
    unless_en: "(v :tense t)"
  - en: "(x / about.prep :ARG1 (i / it.pron) :ARG2 (y / time.n :det mass :number sg) :ARG1-of (f \
      / for.prep :ARG2 z))"
    fr: "(x / être.v :ARG1 (i / ce.pron) :ARG1-of (b / bientôt.adv) :ARG2 (y / heure.n :det def \
      :number sg :ARG1-of (f / de.prep :ARG2 z)))"
    mainly: en-fr
    cost: -4
  - en: "(x / there_be.v :ARG2 (y / something.pron :ARG1-of (w / wrong.adj)))"
    fr: "(x / il_y_a.v :ARG2 (y / problème.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (p / with.prep))"
  - en: "(x / there_be.v :ARG2 (y / anything.pron :ARG1-of (w / wrong.adj)))"
    fr: "(x / il_y_a.v :ARG2 (y / problème.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (p / with.prep))"
  - en: "(x / wrong.adj :ARG1 (y / something.pron))"
    fr: "(x / il_y_a.v :ARG2 (y / problème.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(m / must.v|may.v|seem.v :ARG2 x)"
  - en: "(x / be.v :ARG1 (y / anything.pron|something.pron) :ARG2 (m / matter.n :det def :number \
      sg))"
    fr: "(x / il_y_a.v :ARG2 (m / problème.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
  - en: "(x / with.prep :tense present :mood question :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / signifier.v :tense present :mood question :ARG2 (w / quoi.pron) :ARG1 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / *.n :det d)"
    unless_en: "(y :class human)"
  - en: "(x / wrong.adj)"
    fr: "(x / faux.adj)"
    mainly: en-fr
    cost: -4
    if_en: "(x :tense t :ARG1 (s / what.pron :rel (r / tell.v|say.v|write.v|think.v|hear.v|\
      read.v)))"
