# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  use:
    - fr: prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / elevator.n|stairs.n|bus.n|train.n|subway.n))"
    - fr: se servir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / head.n|brain.n|imagination.n))"
  visit: {fr: aller voir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / doctor.n|dentist.n))"}
  waste:
    - fr: gaspiller
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / money.n|dollar.n|euro.n|yen.n|cent.n|pound.n|fortune.n|cash.n|sum.n|\
        amount.n|water.n|food.n|energy.n|paper.n|electricity.n))"
    - fr: gâcher
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / life.n|talent.n|opportunity.n|chance.n|youth.n))"
  watch:
    - fr: surveiller
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / child.n|kid.n|baby.n|bag.n|luggage.n|baggage.n|suitcase.n|weight.n|\
        language.n|stuff.n|dog.n|house.n))"
      unless_en: "(x :ARG2 (y / *.v))"
    - {fr: surveiller, mainly: en-fr, cost: -1.5, if_en: "(x :ARG1 (s / police.n|government.n))"}
  wave:
    - fr: faire signe
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: flotter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / flag.n))"
      unless_en: "(x :ARG2 y)"
  wear:
    - {fr: mettre, mainly: en-fr, cost: -0.5, if_en: "(x :mood imperative)"}
    - {fr: mettre, mainly: en-fr, cost: -1.5, if_en: "(u / must.v|be_going_to.v|want.v :ARG2 x)"}
    - {fr: avoir, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / beard.n|mustache.n))"}
  win:
    - fr: remporter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / prize.n|award.n|medal.n|championship.n|election.n|victory.n))"
