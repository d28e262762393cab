# English verbs whose sense turns on their neighbours: liking and caring.
format: 1

verbs:
  bother: {fr: s'embêter, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  care about:
    - fr: tenir à
      mainly: en-fr
      cost: -0.8
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: ["(y / it.pron)", "(x :polarity -)"]
    - {fr: se soucier, mainly: en-fr, cost: -1.8, unless_en: "(x :ARG2 (y :class human|pronoun))"}
  care for:
    - fr: aimer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :polarity -)"
      unless_en: "(x :ARG2 (y :class human|pronoun))"
    - fr: vouloir
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :tense conditional)", "(x :mood question)"]
    - fr: aimer
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / music.n|fish.n|meat.n|coffee.n|tea.n|beer.n|wine.n|movie.n|sport.n|\
        food.n|egg.n|jazz.n))"
  dislike: {fr: détester, mainly: en-fr, cost: -0.5, if_en: "(x :polarity -)"}
  enjoy:
    - {fr: profiter, mainly: en-fr, cost: 0.5, if_en: "(x :mood imperative)"}
    - fr: profiter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / life.n|vacation.n|holiday.n|weekend.n|retirement.n|sun.n|view.n|\
        freedom.n))"
    - fr: aimer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron|movie.n|book.n|music.n|meal.n|party.n|\
        concert.n|job.n|work.n|game.n))"
  fail:
    - fr: décevoir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  forgive:
    - fr: pardonner chose
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: ["(x :ARG2 (y :class human))", "(x :ARG3 r)"]
  hate:
    - fr: avoir horreur
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron))"
  like:
    - {fr: vouloir, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: aimer bien
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron))"
      unless_en:
        - "(x :polarity -)"
        - "(x :tense conditional)"
        - "(x :ARG1-of (k / *.adv))"
        - "(x :mood question)"
  love:
    - fr: adorer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: ["(x :ARG2 (y :class human))", "(x :polarity -)"]
    - {fr: adorer, mainly: en-fr, cost: -1.5, if_en: "(x :tense conditional)"}
    - {fr: adorer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron))"}
  miss:
    - fr: rater
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / anything.pron|something.pron|nothing.pron|what.pron|target.n|shot.n|\
        opportunity.n|chance.n|show.n|party.n|game.n|concert.n|movie.n|episode.n|stop.n|exit.n|\
        turn.n|appointment.n|deadline.n|beginning.n|end.n|call.n|ball.n|bus.n|train.n|flight.n|\
        plane.n|class.n|meeting.n))"
    - {fr: rater, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
    - fr: rater
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :ARG2 y)", "(u / can.v|must.v|want.v :ARG2 x)"]
    - {fr: rater, mainly: en-fr, cost: -3.5, if_en: "(x :mood imperative)"}
  please:
    - fr: vouloir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(x :mood imperative)", "(s / it.pron)"]
    - fr: faire plaisir
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: ["(y / it.pron)", "(s / it.pron)"]
  resent:
    - fr: en vouloir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  trust: {fr: espérer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :tense t))"}
  value: {fr: tenir à, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.n))"}
  worry:
    - {fr: s'inquiéter, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: inquiéter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 y)"
      unless_en: "(x :ARG2 (y :tense t))"
  worry about:
    - fr: s'inquiéter pour
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
