# Verbs whose translation turns on their neighbours, or changes them: having.
format: 1

rules:
  - en: "(x / have_a_clue.v)"
    fr: "(x / en_avoir_la_moindre_idée.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity -)"
  - en: "(x / have.v :ARG2 (y / point.n :det indef :number sg))"
    fr: "(x / avoir_raison.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: "(x :ARG1 (s / it.pron))"
  - en: "(x / have.v :ARG1 s :ARG2 (y / time.n :number sg :quant (d / no.det) :ARG2 (w :ARG1 (o / \
      one.pron))))"
    fr: "(x / avoir_le_temps.v :ARG1 s :ARG2 (w :ARG1 s))"
    mainly: en-fr
    cost: -2
  - en: "(x / have_done.v|get_done.v :ARG1 s :ARG2 (v / steal.v :ARG1-of m :ARG2 z))"
    fr: "(x / voler_dérober.v :ARG1 (a / on.pron) :ARG2 z :ARG3 s :ARG1-of m)"
    mainly: en-fr
    cost: -2
  - en: "(x / have.v)"
    fr: "(x / recevoir.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (y / i.pron|we.pron))", "(p / for.prep :ARG2 x)"]
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(x :ARG2 (y / cup.n|glass.n|piece.n|slice.n|bite.n|sip.n|bowl.n))"
      - "(u / want.v|can.v|like.v|be_going_to.v :ARG2 x)"
  - en: "(x / have_to.v :ARG2 (v / do.v :ARG1 s :ARG2 (w / what.pron) :ARG1-of (p / with.prep \
      :ARG2 y)))"
    fr: "(x / avoir_à.v :ARG2 (v / voir.v :ARG1 s :ARG2 (w / quoi.pron) :ARG1-of (p / avec.prep \
      :ARG2 y)))"
    mainly: en-fr
    cost: -3
    if_en: "(s / that.pron|this.pron|it.pron)"
  - en: "(x / have_done.v :ARG2 (v / put_aside.v|save_up.v|save.v :ARG2 y))"
    fr: "(x / avoir.v :ARG2 y :ARG1-of (v / de_côté.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(x :mood imperative)"
      - "(x :ARG2 (y / donut.n|candy.n|apple.n|orange.n|banana.n|snack.n|muffin.n|cigarette.n|\
        cigar.n|mint.n|chocolate.n|pancake.n|biscuit.n|egg.n|hamburger.n|taco.n|bagel.n|cracker.n))"
  - en: "(x / keep_up.v)"
    fr: "(x / empêcher_de_dormir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / keep.v :ARG2 (a / on.adj :ARG1 y))"
    fr: "(x / garder.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / hat.n|coat.n|shoe.n|jacket.n|shirt.n|glove.n|sock.n|boot.n|clothes.n|helmet.n|\
      glasses.n|sweater.n)"
  - en: "(x / make.v)"
    fr: "(x / former.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / team.n|couple.n|pair.n))"
    unless_en: ["(x :ARG3 r)", "(x :ARG1 (s / i.pron))"]
  - en: "(x / make_it_attend.v)"
    fr: "(x / venir_à_lieu.v)"
    mainly: en-fr
    cost: -4.5
    if_en: "(x :ARG2 (y / party.n|meeting.n|wedding.n|dinner.n|concert.n|class.n|funeral.n|game.n))"
  - en: "(x / make_sense.v)"
    fr: "(x / être_clair.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / i.pron|you.pron|he.pron))"
  - en: "(x / make.v :ARG2 y :ARG3 r)"
    fr: "(x / faire_de_quelqu'un.v :ARG2 y :ARG3 r)"
    mainly: en-fr
    cost: -1
    if_en: ["(y :class human)", "(y :poss p)"]
  - en: "(x / take_back.v)"
    fr: "(x / retirer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / thing.n|what.pron|word.n|everything.pron|remark.n|comment.n|that.pron))"
  - en: "(x / take_away.v :ARG2 (y / breath.n :number sg :poss p))"
    fr: "(x / couper.v :ARG2 (y / souffle.n :number sg :det def) :ARG3 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / take.v :ARG2 y :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / prendre.v :ARG2 y :ARG1-of (p / pour.prep :ARG2 z))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / taxi.n|cab.n|bus.n|train.n|subway.n|elevator.n|ferry.n))"
  - en: "(x / take.v)"
    fr: "(x / apporter.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (y / this.pron|that.pron|it.pron))"
      - "(x :ARG1-of (p / to.prep :ARG2 (z :class human)))"
  - en: "(x / take.v :ARG2 y :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / apporter.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2.5
    if_en: "(z :class human)"
    unless_en: "(y :class human|animal)"
  - en: "(x / take_in.v)"
    fr: "(x / absorber.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / water.n|oxygen.n|air.n|information.n|light.n|calorie.n|food.n))"
  - en: "(x / take.v)"
    fr: "(x / emporter.v)"
    mainly: en-fr
    cost: -1.8
    if_en:
      - "(x :ARG2 (y / it.pron|this.pron|that.pron|umbrella.n|camera.n|book.n|money.n|lunch.n|\
        map.n))"
      - "(x :ARG1-of (p / with.prep :ARG2 (z :class pronoun)))"
  - en: "(x / take.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / prisoner.n))"
