# Prepositions that a neighbour chooses, into French.
format: 1

rules:
  - {en: "(x / by.prep)", fr: "(x / d'ici.prep)", mainly: en-fr, cost: -2.2,
     if_en: "(x :ARG2 (y / tomorrow.adv|tonight.adv|then.adv|monday.n|tuesday.n|wednesday.n|\
       thursday.n|friday.n|saturday.n|sunday.n|next_time.adv|tomorrow_morning.adv|\
       tomorrow_night.adv|tomorrow_evening.adv|tomorrow_afternoon.adv))"}
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(v / miss.v|beat.v|exceed.v :ARG1-of x)"
      - "(x :ARG2 (y / minute.n|second.n|hour.n|inch.n|centimeter.n|vote.n|point.n))"
      - "(y :count n)"
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(v / miss.v :ARG1-of x)"
      - "(x :ARG2 (y / minute.n|second.n))"
      - "(y :quant q)"
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / know.v|recognize.v|judge.v|tell.v :ARG1-of x)"
      - "(x :ARG2 (y / fruit.n|voice.n|accent.n|look.n|cover.n|face.n|smell.n))"
  - en: "(x / by.prep)"
    fr: "(x / près_de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / crouch.v|crouch_down.v|sit.v|sit_down.v|stand.v|wait.v|kneel.v|lie.v|sleep.v|\
        park.v|live.v :ARG1-of x)"
      - "(x :ARG2 (y / gate.n|door.n|window.n|fire.n|fireplace.n|bed.n|wall.n|table.n|\
        entrance.n|road.n|station.n|pool.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / run.v|work.v :ARG1-of x)"
      - "(x :ARG2 (y / alcohol.n|gas.n|gasoline.n|electricity.n|diesel.n|battery.n|steam.n|\
        coal.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -0.9
    if_en:
      - "(v / touch.v|hit.v|wound.v|hurt.v|injure.v :ARG1-of x)"
      - "(x :ARG2 (y / shoulder.n|arm.n|head.n|leg.n|hand.n|knee.n|face.n))"
  - en: "(x / on.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / pat.v|kiss.v|slap.v|tap.v|stab.v :ARG1-of x)"
      - "(x :ARG2 (y / back.n|neck.n))"
  - {en: "(x / on.prep)", fr: "(x / avec.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / visa.n))"}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.5,
     if_en: "(v / depend.v :ARG1-of x)"}
  - en: "(x / on.prep :ARG2 (y / this.pron|that.pron|it.pron))"
    fr: "(x / là-dessus.adv)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v :ARG1-of x)"
      - "(v / work.v|work_hard.v|concentrate.v|focus.v|agree.v|write.v|know.v|say.v|find.v|\
        read.v|have.v|book.v|report.v|help.v)"
  - en: "(x / about.prep :ARG2 (y / this.pron|that.pron|it.pron))"
    fr: "(x / là-dessus.adv)"
    mainly: en-fr
    cost: -1.3
    if_en: "(v / nothing.pron|anything.pron|something.pron|feeling.n|idea.n|thought.n|book.n|\
      article.n|say.v :ARG1-of x)"
  - {en: "(x / all_over.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (y / arm.n|body.n|face.n|leg.n|floor.n|table.n|shirt.n|hand.n|back.n|\
       wall.n|carpet.n|dress.n|desk.n|skin.n))"}
  - en: "(x / over.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (y / money.n))"
      - "(v / have_a_quarrel.v|quarrel.v|have.v|fight.v|argue.v :ARG1-of x)"
  - {en: "(x / over.prep)", fr: "(x / à_propos_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / quarrel.n|dispute.n|fight.n|disagreement.n|disagree.v|debate.n|controversy.n \
       :ARG1-of x)"}
  - en: "(x / in.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2
    if_en: "(v / graduate.v|degree.n|expert.n :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / size.n))"
      - "(y :poss z)"
  - en: "(x / in.prep)"
    fr: "(x / sous.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / light.n))"
      - "(y :ARG1-of a)"
    unless_en: "(y :det def)"
  - en: "(x / in.prep)"
    fr: "(x / depuis.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(x :ARG2 (y / year.n|month.n|week.n|decade.n|day.n))"
      - "(v :perfect + :ARG1-of x)"
      - "(y :number pl)"
    unless_en: ["(y :det def)", "(v :tense future|conditional)"]
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(n :ARG1-of x :det def :number pl)"
      - "(x :ARG2 (y / dictionary.n|book.n|list.n|text.n|picture.n))"
  - en: "(x / in.prep)"
    fr: "(x / en_durée.prep)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :ARG2 (y / month.n|week.n|day.n|year.n|hour.n|minute.n))"
      - "(v / speak.v|read.v|write.v|learn.v :ARG1-of x)"
      - "(m / can.v :ARG2 v)"
  - en: "(x / in.prep)"
    fr: "(x / en_durée.prep)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :ARG2 (y / month.n|week.n|day.n|year.n|hour.n|minute.n))"
      - "(l / learn.v :ARG2 v)"
      - "(v :ARG1-of x)"
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -2.2
    if_en:
      - "(v / go.v :ARG1-of x)"
      - "(v :ARG1 (s / prize.n|money.n|award.n|medal.n|profit.n|credit.n|fortune.n|\
        inheritance.n|victory.n))"
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.6,
     if_en: "(v / happen.v :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.9,
     if_en: "(v / proof.n|evidence.n|key.n :ARG1-of x)"}
  - en: "(x / for.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(v / market.n|need.n|reason.n|taste.n :ARG1-of x)"
      - "(x :ARG2 (y :det mass|indef))"
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / run.v :ARG1-of x)"
      - "(x :ARG2 (y / election.n|presidency.n))"
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.1,
     if_en: "(v / exhausted.adj|tired.adj :ARG1-of x)"}
  - en: "(x / down.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG2 (y / stairs.n|staircase.n))"
      - "(v / tumble.v|roll.v|slip.v|run.v :ARG1-of x)"
  - en: "(x / down.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / nose.n|cheek.n|face.n|back.n))"
      - "(v / slip.v|run.v|roll.v|trickle.v|stream.v :ARG1-of x)"
  - en: "(x / across.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG2 (y / road.n|floor.n|table.n))"
      - "(v / roll.v|lie.v|spread.v|scatter.v :ARG1-of x)"
  - en: "(x / at.prep :ARG2 (y :focus (f / about_roughly.adv)))"
    fr: "(x / vers.prep :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / clock.n)"
  - en: "(x / at.prep :ARG2 (y / clock.n :count (n :ARG1-of (f / about_roughly.adv))))"
    fr: "(x / vers.prep :ARG2 (y / horloge.n :count n))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / as.prep :ARG2 (y / child.n|kid.n :det indef :number sg))"
    fr: "(x / étant_enfant.adv)"
    mainly: en-fr
    cost: -1.5
