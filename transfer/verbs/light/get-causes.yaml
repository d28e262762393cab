# "Get" as a cause and with a particle, into French.
format: 1

rules:
  - en: "(x / get_persuade.v :ARG3 o :ARG2 (v :ARG1 o))"
    fr: "(x / faire.v :ARG2 (v :ARG1 o))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / understand.v|see.v|laugh.v|smile.v|talk.v|work.v|start.v|run.v|cry.v|sleep.v|stop.v)"
      - "(o / *.n|*.pron)"
    unless_en: "(v :ARG1-of m)"
  - en: "(x / get.v :ARG2 (y :task (v / start.v|work.v|run.v|move.v|stop.v|open.v|shut.v|close.v \
      :ARG1 (o / one.pron) :ARG2 y)))"
    fr: "(x / faire.v :ARG2 (v / démarrer.v :ARG1 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(v / start.v)", "(y / car.n|engine.n|motor.n|truck.n|computer.n|machine.n)"]
  - en: "(x / get_done.v|have_done.v :ARG2 (v / do.v :ARG2 (o / hair.n :number sg :poss (p / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)) :ARG1-of m))"
    fr: "(x / se_faire_coiffer.v :ARG1-of m)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_done.v|have_done.v :ARG2 (v / cut.v :ARG2 (o / hair.n :number sg :poss (p / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)) :ARG1-of m))"
    fr: "(x / se_faire_couper_les_cheveux.v :ARG1-of m)"
    mainly: en-fr
    cost: -5
  - en: "(x / get_done.v :ARG2 (v / finish.v|complete.v :ARG2 o))"
    fr: "(x / terminer.v :ARG2 o)"
    mainly: en-fr
    cost: -3.5
  - en: "(x / have_done.v :ARG2 (v / do.v|finish.v :ARG2 (o / it.pron|this.pron|that.pron)))"
    fr: "(x / terminer.v :ARG2 (o / ce.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense future)"
  - en: "(x / get_on.v)"
    fr: "(x / monter_sur.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / horse.n|bicycle.n|bike.n|motorcycle.n|roof.n|stage.n|scale.n|ladder.n|\
      table.n|chair.n|back.n|boat.n|camel.n|bed.n))"
  - en: "(x / get_on.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / flight.n|highway.n|freeway.n|expressway.n|road.n))"
  - en: "(x / get_off.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / island.n|property.n|land.n|highway.n|road.n|planet.n|lawn.n|street.n|\
      freeway.n|field.n))"
  - en: "(x / get_on_well.v)"
    fr: "(x / s'entendre.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / get_along.v)"
    fr: "(x / se_débrouiller.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (w / without.prep))"
  - en: "(x / get_in.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / train.n|plane.n|flight.n|bus.n|ship.n|boat.n))"
  - en: "(x / get_into.v :tense present :perfect + :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / prendre.v :tense present :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: en-fr
    cost: -4
    if_en: "(y / i.pron|you.pron|we.pron)"
  - en: "(x / get_away_with.v :ARG2 y)"
    fr: "(x / s'enfuir.v :ARG1-of (p / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / money.n|cash.n|jewel.n|diamond.n|loot.n|car.n|bag.n|wallet.n|painting.n|dollar.n)"
  - en: "(x / get_through.v :ARG2 (y / this.pron|it.pron|that.pron))"
    fr: "(x / s'en_sortir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
  - en: "(x / get_through_with.v :ARG2 y)"
    fr: "(x / finir.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / get_arrive.v :ARG2 y :ARG1-of (p / from.prep :ARG2 z))"
    fr: "(x / aller.v :ARG1-of (p / de.prep :ARG2 z) :ARG1-of (q / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(c / can.v :ARG2 x)"
  - en: "(x / get_back_to.v :ARG2 y)"
    fr: "(x / rentrer.v :ARG1-of (q / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :tense past)", "(y :class place)"]
    unless_en: "(y / *.n)"
  - en: "(x / get_something_right.v)"
    fr: "(x / comprendre.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / that.pron|this.pron) :ARG1 (s / i.pron))"
  - en: "(x / get_moving.v)"
    fr: "(x / se_mettre_en_route.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s / we.pron|i.pron))"
