# The French for "with", "for", "about" and "by" of means, cause, time and topic.
format: 1

rules:
  - en: "(x / with.prep :ARG2 (y / hand.n :number sg :poss (z / i.pron|you.pron|he.pron|\
      she.pron) :ARG1-of a))"
    fr: "(x / de.prep :ARG2 (y / main.n :number sg :det def :ARG1-of a))"
    mainly: en-fr
    cost: -2
    if_en: "(a / left.adj|right.adj)"
  - en: "(x / with.prep :ARG2 (y / hand.n))"
    fr: "(x / à.prep :ARG2 (y / main.n))"
    mainly: en-fr
    cost: -2
    if_en: "(y :count (n / two.num))"
  - en: "(x / with.prep|for.prep :ARG2 (y :det mass))"
    fr: "(x / de.prep :ARG2 (y :det mass))"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / joy.n|terror.n|fear.n|rage.n|happiness.n|shame.n|pain.n)"
      - "(v / dance.v|cry.v|weep.v|jump.v|shout.v|scream.v|paralyze.v|freeze.v|tremble.v|\
        paralyzed.adj|frozen.adj :ARG1-of x)"
  - en: "(x / with.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / do.v :ARG1-of x)", "(x :ARG2 (y / time.n|money.n|life.n))"]
  - en: "(x / with.prep)"
    fr: "(x / chez.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / stay.v :ARG1-of x)"
      - "(v :progressive +)"
      - "(x :ARG2 (y / we.pron|they.pron|friend.n|family.n))"
      - "(v :ARG1-of (p / time.prep))"
  - {en: "(x / with.prep)", fr: "(x / auprès_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / make_amends.v :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / pendant.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (c / and.conj :op1 (y :class time :det indef :number pl)))"}
  - en: "(x / for.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / day.n|week.n|month.n|year.n|weekend.n))"
      - "(v / leave.v|go.v|go_away.v|go_out.v|leave_town.v|come.v|rent.v|lend.v|borrow.v|book.v|\
        reserve.v|hire.v|go_back.v :ARG1-of x)"
    unless_en: ["(v :perfect +)", "(v :polarity -)", "(v / go.v :ARG1-of (p / without.prep))"]
  - en: "(x / for.prep)"
    fr: "(x / temps.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: "(x :ARG2 (y / minute.n|second.n|moment.n :det indef :number sg))"
    unless_en: "(v :perfect + :ARG1-of x)"
  - en: "(x / for.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / think.v|decide.v|see.v|judge.v|find_out.v|discover.v|examine.v|check.v :ARG1-of x)"
      - "(x :ARG2 (y / self.pron))"
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / reason.n|excuse.n|explanation.n :ARG1-of x)"
      - "(x :ARG2 (y / this.pron|that.pron|it.pron|behavior.n))"
  - en: "(x / for.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / check.n|bill.n :ARG1-of x)", "(x :ARG2 (y :class human|pronoun))"]
  - en: "(x / for.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / make.v|cook.v|prepare.v :ARG1-of x)"
      - "(x :ARG2 (y / dinner.n|lunch.n|breakfast.n|supper.n))"
  - en: "(x / for.prep :ARG2 (y :det mass))"
    fr: "(x / en_tant_que.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / use.v :ARG1-of x)", "(y / fuel.n|food.n|bait.n|decoration.n|fertilizer.n)"]
  - {en: "(x / for.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / mile.n|kilometer.n :det indef :number pl))"}
  - en: "(x / about.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / feel.v|feel_that_way.v|feel_this_way.v|feel_the_same_way.v :ARG1-of x)"
      - "(x :ARG2 (y / you.pron|he.pron|she.pron|i.pron|anyone.pron|they.pron))"
  - en: "(x / about.prep)"
    fr: "(x / chez.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y :class human))"
      - "(v / something.pron|nothing.pron :ARG1-of x :ARG1-of (a / peculiar.adj|strange.adj|\
        odd.adj|weird.adj|different.adj|special.adj|funny.adj))"
  - en: "(x / about.prep)"
    fr: "(x / à_propos_de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / complaint.n :ARG1-of x)", "(x :ARG2 (y :class human))"]
  - {en: "(x / about.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / story.n|tale.n :ARG1-of x)"}
  - {en: "(x / by.prep)", fr: "(x / d'ici.prep)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG2 (y :class time :quant (q / next.det)))"}
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(v / delay.v|postpone.v|shorten.v|extend.v|lengthen.v|take_in.v|advance.v :ARG1-of x)"
      - "(x :ARG2 (y :class time|unit))"
    unless_en: "(y :det def|none)"
  - {en: "(x / instead_of.prep)", fr: "(x / plutôt_que.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / marry.v|choose.v|hire.v|pick.v|invite.v :ARG1-of x)"}
  - {en: "(x / besides.prep)", fr: "(x / à_part.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(w :polarity -)"}
  - {en: "(x / until.prep)", fr: "(x / jusque.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(v / stay_up.v|sit_up.v :ARG1-of x)"}
  - en: "(x / in_place_of.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (z / place.n :number sg :poss y))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :class pronoun)"
  - en: "(x / at_the_risk_of.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (z / péril.n :number sg :det def :ARG1-of (p / de.prep :ARG2 y)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / life.n)"
  - {en: "(x / in_the_back_of.prep)", fr: "(x / au_fond_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / classroom.n|room.n|closet.n|drawer.n|class.n))"}
  - en: "(x / for.prep :tense t)"
    fr: "(x / à.prep :tense t)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (v / decide.v|choose.v|judge.v|say.v))", "(x :ARG2 (y :class human))"]
  - en: "(x / with.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (y / heart.n|strength.n|soul.n))", "(y :whole w)"]
  - en: "(x / about.prep)"
    fr: "(x / contre.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: ["(v / do.v :ARG1-of x)", "(x :ARG2 (y / pollution.n|noise.n|crime.n|violence.n))"]
  - en: "(x / for.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: ["(x :ARG2 (y / mile.n|kilometer.n|meter.n :count n))", "(v / straight.adj :ARG1-of x)"]
  - en: "(x / for.prep)"
    fr: "(x / pendant.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / half_hour.n))"
    unless_en: "(v :perfect + :ARG1-of x)"
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / judge.v :ARG1-of x)", "(x :ARG2 (y / color.n|appearance.n|clothes.n))"]
  - en: "(x / about.prep :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / là-dessus.adv)"
    mainly: en-fr
    cost: -2.6
    if_en: "(v / doubt.n|idea.n :ARG1-of x)"
  - en: "(x / about.prep :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / à_ce_sujet.adv)"
    mainly: en-fr
    cost: -2.6
    if_en: "(v / have_a_bad_feeling.v :ARG1-of x)"
  - en: "(x / at.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / good.adj|bad.adj :ARG1-of x)", "(x :ARG2 (y / chess.n|card.n|checkers.n))"]
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG2 (y / name.n :quant q))", "(v / know.v :ARG1-of x)"]
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / jammed.adj|tired.adj|jam.v|get_tired.v :ARG1-of x)"}
  - en: "(x / in_search_of.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (z / recherche.n :number sg :poss y))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :class pronoun)"
