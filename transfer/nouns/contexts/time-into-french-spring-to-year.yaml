# Senses that the context chooses, into French: time.
format: 1

nouns:
  spring:
    - fr: source
      mainly: en-fr
      cost: -0.5
      if_en: "(y / hot.adj|natural.adj|thermal.adj :ARG1 x)"
    - {fr: source, mainly: en-fr, cost: -1.5, if_en: "(y / water.n :compound x)"}
    - {fr: source, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / mountain.n|water.n))"}
    - {fr: ressort, mainly: en-fr, cost: -3.5, if_en: "(y / broken.adj|loose.adj :ARG1 x)"}
    - fr: ressort
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / watch.n|mattress.n|bed.n|clock.n)))"
    - {fr: ressort, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / metal.n|steel.n|bed.n))"}
  time:
    - fr: heure
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / departure.n|arrival.n|closing.n|opening.n|meeting.n|start.n|bed.n|\
        tea.n|nap.n|dinner.n|lunch.n|breakfast.n|supper.n))"
    - fr: heure
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / death.n|departure.n|arrival.n|meeting.n|day.n|\
          appointment.n)))"
        - "(x :det def :number sg)"
    - fr: heure
      mainly: en-fr
      cost: -2.5
      if_en: "(y / exact.adj|correct.adj|local.adj|usual.adj|scheduled.adj :ARG1 x)"
    - fr: heure
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(y2 / tell.v|check.v|ask.v|confirm.v|set.v|change.v|forget.v|notice.v|know.v :ARG2 x)"
        - "(x :det def :number sg)"
      unless_en: ["(x :ARG2 y4)", "(x :rel y5)", "(x :task y6)", "(x :ARG1-of y7)"]
    - fr: fois
      mainly: en-fr
      cost: -5.2
      if_en: "(y / second.adj|third.adj|fourth.adj|fifth.adj|only.adj|hundredth.adj :ARG1 x)"
    - fr: fois
      mainly: en-fr
      cost: -6.2
      if_en: ["(y3 / remember.v|forget.v|recall.v :ARG2 x)", "(x :det def :number sg :rel y2)"]
    - fr: époque
      mainly: en-fr
      cost: -7.2
      if_en:
        - "(y1 / ancient.adj|modern.adj|prehistoric.adj|medieval.adj|roman.adj|old.adj|\
          different.adj :ARG1 x)"
        - "(x :number pl)"
    - fr: époque
      mainly: en-fr
      cost: -8.2
      if_en:
        - "(y2 / at.prep|in.prep :ARG2 x)"
        - "(x :ARG1-of (p3 / of.prep :ARG2 (y3 / war.n|dinosaur.n|king.n|revolution.n)))"
        - "(x :det def :number sg)"
    - fr: temps
      mainly: en-fr
      cost: -10.2
      if_en: ["(y1 / *.v :ARG1 x)", "(x :number pl)"]
      unless_en: ["(x :count y3)", "(x :quant y4)"]
    - fr: temps
      mainly: en-fr
      cost: -11.2
      if_en: ["(y1 / hard.adj|tough.adj|difficult.adj|troubled.adj :ARG1 x)", "(x :number pl)"]
    - fr: temps
      mainly: en-fr
      cost: -12.2
      if_en: ["(y1 / sign.n :ARG1-of (p1 / of.prep :ARG2 x))", "(x :number pl)"]
    - fr: moment
      mainly: en-fr
      cost: -12.2
      if_en:
        - "(y2 / right.adj|wrong.adj|good.adj|perfect.adj|bad.adj|proper.adj|ideal.adj :ARG1 x)"
        - "(x :number sg :det def)"
    - fr: moment
      mainly: en-fr
      cost: -13.2
      if_en:
        - "(y1 / good.adj|happy.adj|wonderful.adj|great.adj|bad.adj|fun.adj :ARG1 x)"
        - "(x :number pl)"
    - fr: moment
      mainly: en-fr
      cost: -14.2
      if_en: ["(x :quant (y1 / any.det))", "(y2 / at.prep :ARG2 x)", "(x :number sg)"]
    - fr: moment
      mainly: en-fr
      cost: -15.2
      if_en: ["(y2 / for.prep :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: "(x :ARG1-of y4)"
    - fr: moment
      mainly: en-fr
      cost: -16.2
      if_en:
        - "(x :quant (y / this.det|that.det))"
        - "(y1 / at.prep|until.prep|up_to.prep|by.prep|since.prep|from.prep :ARG2 x)"
        - "(x :number sg)"
  year:
    - {fr: an, mainly: en-fr, cost: -0.5, if_en: ["(x :quant (y / every.det))", "(x :number sg)"]}
    - fr: an
      mainly: en-fr
      cost: -1.5
      if_en: "(x :count y)"
      unless_en:
        - "(y2 / last.adj|past.adj|first.adj|next.adj|few.adj|long.adj|good.adj|happy.adj :ARG1 x)"
        - "(x :det def)"
        - "(x :quant y4)"
    - fr: an
      mainly: en-fr
      cost: -2.5
      if_en: "(x :det indef :number sg)"
      unless_en: ["(x :ARG1-of y3)", "(x :compound y4)"]

rules:
  - en: "(x / period.n :number sg)"
    fr: "(x / règles.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / have.v|get.v|miss.v|start.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / break.n :number sg)"
    fr: "(x / vacances.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / summer.n|school.n))"
