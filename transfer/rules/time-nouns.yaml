# The French nouns for a day, a year and a time, and the clock.
format: 1

rules:
  # A span of time takes the longer French noun: toute la journée.
  - {en: "(y :det none :whole w)", fr: "(y :det def :whole w)", mainly: en-fr, required: en-fr}
  - en: "(y :det none :whole w)"
    fr: "(y :det def :whole w)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / journée.n|nuit.n|matinée.n|soirée.n|semaine.n|année.n|après-midi.n|été.n|\
        hiver.n|week-end.n :number sg)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :ARG1-of (a / whole.adj|entire.adj))"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(v / spend.v :ARG2 (y :det def :number sg))"
  - en: "(a / past.adj)"
    fr: "(a / dernier.adj)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y :class time :ARG1-of a)"
  - en: "(y :det none)"
    fr: "(y :det def)"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(v :ARG1-of (f / from.prep) :ARG1-of (t / to.prep))"
      - "(y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|sunday.n)"
  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y :det indef :ARG1-of (a / *.adj))"
  - en: "(y / morning.n)"
    fr: "(y / matinée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / evening.n)"
    fr: "(y / soirée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :whole w :number sg)"
  - en: "(y / year.n)"
    fr: "(y / année.n)"
    mainly: en-fr
    cost: -1
    unless_en: ["(y :count n)", "(y :det indef :number sg)"]
  - en: "(y / year.n)"
    fr: "(y / an.n)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :count n)"
    unless_en: ["(y :ARG1-of (a / *.adj))", "(y :det def)", "(y :quant q)"]
  - en: "(y / night.n)"
    fr: "(y / soir.n)"
    cost: -1
    if_en: "(y :day d)"
    if_fr: "(y :day d)"
    unless_fr: "(d / hier.adv)"
  - en: "(y / night.n :number sg :quant (d / last.det))"
    fr: "(y / soir.n :day (d / hier.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(y / year.n)"
    fr: "(y / an.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(p / per.prep :ARG2 y)"
  - en: "(y / night.n)"
    fr: "(y / soir.n)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y :quant (q / every.det|each.det))"
    unless_en: "(v / sleep.v|dream.v|snore.v|cry.v|wake_up.v :ARG1-of (p :ARG2 y))"

  - en: "(y / day.n)"
    fr: "(y / journée.n)"
    mainly: en-fr
    cost: -1
    if_en: "(e / end.n|rest.n|middle.n :ARG1-of (p / of.prep :ARG2 y))"
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time :ARG1-of (a / whole.adj|entire.adj|past.adj)))"
  - en: "(y / time.n)"
    fr: "(y / moment.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :det indef :number sg :ARG1-of (a / *.adj))"
    unless_en: "(a / second.adj|third.adj|last.adj|long.adj)"
  - en: "(p / for.prep :ARG2 (y / time.n :det indef :number sg :ARG1-of (l / long.adj \
        :ARG1-of m)))"
    fr: "(p / longtemps.adv :ARG1-of m)"
    mainly: en-fr
    cost: -1.5
  - en: "(v :tense present :perfect + :ARG1-of (p / for.prep :ARG2 (y / time.n :det indef \
        :number sg :ARG1-of (l / long.adj :ARG1-of (m / very.adv)))))"
    fr: "(v :tense present :ARG1-of (p / depuis.prep :ARG2 (y / très_longtemps.adv)))"
    cost: -4

  # A time that is counted is "fois".
  - {en: "(y / time.n)", fr: "(y / fois.n)", mainly: en-fr, cost: -1, if_en: "(y :count n)"}
  - en: "(y / time.n)"
    fr: "(y / fois.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :number pl :quant q)"
  - en: "(y / time.n)"
    fr: "(y / fois.n)"
    mainly: en-fr
    cost: -1
    if_en: "(y :quant (q / this.det|every.det|each.det|another.det))"
  - en: "(y / time.n :quant (q / next.det))"
    fr: "(y / fois.n :det def :ARG1-of (q / prochain.adj))"
    cost: -2
    unless_fr: "(y :rel r)"
  - en: "(y / time.n :quant (q / last.det))"
    fr: "(y / fois.n :det def :ARG1-of (q / dernier.adj))"
    mainly: en-fr
    cost: -2

  # The clock.
  - {en: "(y / clock.n)", fr: "(y / horloge.n)", if_en: "(y :count n)", unless_en: "(y :number m)"}
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p / à.prep|vers.prep|jusque.prep|avant.prep|après.prep|d'ici.prep :ARG2 y)"
  - en: "(y / clock.n)"
    fr: "(y / horloge.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / être.v :ARG1 (s / il.pron) :ARG2 y)"
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 (y / horloge.n :count n))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(p / at.prep|until.prep|by.prep|around.prep|before.prep|after.prep)"
      - "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
    unless_en: ["(n :of z)", "(n / thousand.num|*00|*01|*02|*03|*04|*05|*13|*14|*15)"]
  - en: "(p / around.prep|about.prep)"
    fr: "(p / vers.prep)"
    cost: -1
    if_en: "(p :ARG2 (y / clock.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
    if_fr: "(p :ARG2 (y / horloge.n|midi.n|minuit.n))"
  - en: "(s / it.pron)"
    fr: "(s / il.pron)"
    cost: -2
    if_en: "(v / be.v :ARG1 s :ARG2 (y / clock.n|noon.n|midnight.n))"
    if_fr: "(v / être.v :ARG1 s :ARG2 (y / horloge.n|midi.n|minuit.n))"
