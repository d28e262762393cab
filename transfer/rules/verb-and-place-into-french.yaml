# Prepositions that follow from a verb, or from a part of the body, into French.
format: 1

rules:
  - {en: "(x / on_top_of.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / box.n|table.n|desk.n|refrigerator.n|fridge.n|shelf.n|pile.n|car.n|\
       book.n|cabinet.n|dresser.n|paper.n|bed.n|tv.n))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / century.n))"}
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / bed.n))"
      - "(y :ARG1-of (a / same.adj|own.adj|big.adj))"
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / bed.n))"
      - "(y :poss z)"
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / memory.n))"
      - "(y :poss z)"
      - "(v / vivid.adj|fresh.adj|remain.v|stay.v|engrave.v :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / account.n))"
      - "(v / have.v|put.v|deposit.v|be.v|there_be.v|money.n :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / en_durée.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / day.n|hour.n|minute.n|week.n|month.n|year.n))"
      - "(v / do.v|finish.v|complete.v :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / en_durée.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / day.n|year.n|week.n))"
      - "(v / happen.v|change.v :ARG1-of x)"
      - "(m / can.v :ARG2 v)"
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / spokesperson.n|spokesman.n :ARG1-of x)"}
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / late.adj :ARG1-of x)"
      - "(x :ARG2 (y / concert.n|meeting.n|school.n|work.n|class.n|appointment.n|party.n|\
        dinner.n))"
  - {en: "(x / for.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / appropriate.adj|suitable.adj|prepare.v|look_out.v|watch_out.v :ARG1-of x)"}
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / set.v :ARG1-of x)"
      - "(v :ARG2 (o / example.n))"
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / accompany.v :ARG1-of x)"
      - "(x :ARG2 (y / concert.n|party.n|station.n|airport.n))"
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / live.v :ARG1-of x)"
      - "(x :ARG2 (y / age.n))"
  - {en: "(x / to.prep)", fr: "(x / envers.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(v / obliged.adj|indebted.adj :ARG1-of x)"}
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / watch.n|clock.n))"
      - "(y :poss z)"
  - en: "(x / by.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / judge.v :ARG1-of x)"
      - "(x :ARG2 (y / appearance.n :det mass))"
  - {en: "(x / about.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.3,
     if_en: "(v / guilty.adj :ARG1-of x)"}
  - en: "(x / about.prep)"
    fr: "(x / à_l'idée.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / nervous.adj|excited.adj|anxious.adj :ARG1-of x)"
      - "(x :ARG2 (y / *.v))"
  - {en: "(x / about.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.9,
     if_en: "(v / cynical.adj :ARG1-of x)"}
  - en: "(x / on.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / business.n|matter.n|errand.n))"
      - "(v / go.v|come.v|leave.v :ARG1-of x)"
  - en: "(x / on.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / get.v :ARG1-of x)"
      - "(x :ARG2 (y / horse.n|bicycle.n|bike.n|motorcycle.n))"
  - en: "(x / through.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG2 (y / door.n))"
      - "(v / walk.v|come.v|go.v|enter.v :ARG1-of x)"
  - en: "(x / with.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / help.n :ARG1-of x)"
      - "(x :ARG2 (y / problem.n|homework.n))"
  - {en: "(x / from.prep)", fr: "(x / contre.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / defend.v :ARG1-of x)"}
  - en: "(x / of.prep :ARG2 (y :det mass))"
    fr: "(x / de.prep :ARG2 (y :det indef))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(y :ARG1-of (a / great.adj|rare.adj|extraordinary.adj|remarkable.adj|exceptional.adj))"
      - "(y / beauty.n|intelligence.n|importance.n|value.n|courage.n|talent.n|kindness.n|\
        wisdom.n|help.n|use.n)"
  - en: "(v / finished.adj|done.adj :tense present :ARG1 s :ARG1-of (p / with.prep))"
    fr: "(v / finir.v :tense past :ARG1 s :ARG1-of (p / avec.prep))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s :class human)"
  - en: "(v / be_about_to.v :ARG1-of (j / just.adv))"
    fr: "(v / être_sur_le_point.v :ARG1-of (j / justement.adv))"
    mainly: en-fr
    cost: -2
  - en: "(v :ARG2 y :ARG1-of (m / at_night.adv|in_the_evening.adv))"
    fr: "(v :ARG2 (y :ARG1-of (m / du_soir.adv)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / clock.n)"
  - en: "(v :ARG2 y :ARG1-of (m / in_the_morning.adv))"
    fr: "(v :ARG2 (y :ARG1-of (m / du_matin.adv)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / clock.n)"
  - en: "(v :ARG2 y :ARG1-of (m / in_the_afternoon.adv))"
    fr: "(v :ARG2 (y :ARG1-of (m / de_l'après-midi.adv)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / clock.n)"
  - en: "(v :ARG1-of (p :ARG2 n) :ARG1-of (m / at_night.adv|in_the_evening.adv))"
    fr: "(v :ARG1-of (p :ARG2 (y / horloge.n :count n :ARG1-of (m / du_soir.adv))))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(p / at.prep|until.prep|by.prep|around.prep|before.prep|after.prep)"
      - "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(v :ARG1-of (p :ARG2 n) :ARG1-of (m / in_the_morning.adv))"
    fr: "(v :ARG1-of (p :ARG2 (y / horloge.n :count n :ARG1-of (m / du_matin.adv))))"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(p / at.prep|until.prep|by.prep|around.prep|before.prep|after.prep)"
      - "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(v :ARG1-of (p :ARG2 n) :ARG1-of (m / in_the_afternoon.adv))"
    fr: "(v :ARG1-of (p :ARG2 (y / horloge.n :count n :ARG1-of (m / de_l'après-midi.adv))))"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(p / at.prep|until.prep|by.prep|around.prep|before.prep|after.prep)"
      - "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
