# Senses that the context chooses, into French: time.
format: 1

nouns:
  break: {fr: chance, mainly: en-fr, cost: -0.5, if_en: "(y / lucky.adj|big.adj :ARG1 x)"}
  date:
    - fr: rendez-vous
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / on.prep :ARG2 x)", "(x :det indef)"]
    - fr: rendez-vous
      mainly: en-fr
      cost: -1.5
      if_en: "(y / have.v|cancel.v|enjoy.v|want.v|get.v|arrange.v :ARG2 x)"
      unless_en: "(x :det def)"
    - fr: rendez-vous
      mainly: en-fr
      cost: -2.5
      if_en: "(y / first.adj|blind.adj|hot.adj|second.adj|romantic.adj|big.adj|last.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: rendez-vous
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / with.prep :ARG2 (y / girl.n|boy.n|guy.n|woman.n|man.n)))"
    - {fr: rendez-vous, mainly: en-fr, cost: -4.5, if_en: "(x :ARG1-of (p / with.prep))"}
    - fr: rendez-vous
      mainly: en-fr
      cost: -5.5
      if_en: ["(y / for.prep :ARG2 x)", "(x :det indef)"]
    - fr: rendez-vous
      mainly: en-fr
      cost: -6.5
      if_en: "(x :poss y)"
      unless_en: ["(x :ARG1-of (y2 / of.prep))", "(x :compound y3)"]
    - {fr: datte, mainly: en-fr, cost: -7.5, if_en: "(y / eat.v :ARG2 x)"}
    - {fr: datte, mainly: en-fr, cost: -8.5, if_en: "(y / dried.adj :ARG1 x)"}
    - fr: cavalier
      mainly: en-fr
      cost: -9.5
      if_en: ["(y / bring.v|find.v|need.v :ARG2 x)", "(x :det indef)"]
      unless_en: ["(x :ARG1-of (y3 / *.adj))", "(x :ARG1-of (y4 / *.prep))"]
  day:
    - fr: journée
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / start.v|begin.v|finish.v|end.v|spend.v|enjoy.v|waste.v|ruin.v :ARG2 x)"
        - "(x :det def :number sg)"
    - fr: journée
      mainly: en-fr
      cost: -1.5
      if_en: "(x :poss y :number sg)"
      unless_en: ["(x :compound y3)", "(y4 / last.adj|first.adj|lucky.adj|favorite.adj :ARG1 x)"]
    - fr: journée
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / work.n|school.n|summer.n|spring.n|winter.n|autumn.n|fall.n))"
    - fr: journée
      mainly: en-fr
      cost: -3.5
      if_en: ["(y2 / during.prep|throughout.prep :ARG2 x)", "(x :det def :number sg)"]
    - fr: journée
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(y / beautiful.adj|lovely.adj|wonderful.adj|great.adj|rough.adj|tiring.adj|sunny.adj|\
          hot.adj|perfect.adj|terrible.adj|productive.adj :ARG1 x)"
        - "(x :number sg)"
    - fr: journée
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / work.n)))"
  end:
    - fr: bout
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / street.n|road.n|table.n|rope.n|line.n|hall.n|\
        corridor.n|hallway.n|tunnel.n|world.n|stick.n|string.n|bridge.n|platform.n|earth.n|\
        block.n|bed.n|finger.n)))"
    - {fr: bout, mainly: en-fr, cost: -1.5, if_en: "(y / other.adj|opposite.adj :ARG1 x)"}
    - {fr: bout, mainly: en-fr, cost: -2.5, if_en: "(x :quant (y / both.det))"}
  night:
    - fr: soir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|\
        sunday.n))"
    - {fr: soir, mainly: en-fr, cost: -1.5, if_en: "(y / other.adj :ARG1 x)"}
    - fr: soirée
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / movie.n|poker.n|game.n|karaoke.n))"
    - fr: soirée
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(y / fun.adj|great.adj|wonderful.adj|lovely.adj :ARG1 x)"
        - "(y1 / have.v|spend.v :ARG2 x)"
      unless_en: "(x :ARG1-of (p3 / of.prep :ARG2 (y3 / sleep.n)))"
  period:
    - {fr: point, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / at.prep :ARG2 (y / end.n)))"}
    - {fr: point, mainly: en-fr, cost: -1.5, if_en: "(c :op1 x :op2 (y / comma.n))"}
    - fr: époque
      mainly: en-fr
      cost: -2.5
      if_en: "(y / colonial.adj|medieval.adj|historical.adj :ARG1 x)"
  schedule:
    - fr: horaire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / train.n|bus.n|flight.n|ferry.n|work.n))"
    - fr: programme
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / event.n|conference.n|day.n|trip.n)))"
    - fr: programme
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / on.prep :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - fr: calendrier
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / project.n|production.n|payment.n|construction.n))"
