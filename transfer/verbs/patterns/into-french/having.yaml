# Verbs whose translation turns on their neighbours, or changes them: having.
format: 1

rules:
  - en: "(x / do.v :progressive + :ARG1-of (w / how.adv))"
    fr: "(x / aller.v :ARG1-of (w / comment.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / do.v :ARG1-of (w / how.adv))"
    fr: "(x / se_débrouiller.v :ARG1-of (w / comment.adv))"
    mainly: en-fr
    cost: -2
    unless_en: ["(x :ARG2 y)", "(x :progressive +)"]
  - en: "(x / do_well.v)"
    fr: "(x / aller_bien.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :progressive +)", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: ["(x :ARG1 (s / it.pron))", "(x :ARG1-of m)"]
  - en: "(x / get_stuck.v :ARG1 s)"
    fr: "(x / rester.v :ARG2 (a / coincé.adj :ARG1 s))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_better.v)"
    fr: "(x / s'améliorer.v)"
    mainly: en-fr
    cost: -2.5
    unless_en: ["(x :ARG1 (s :class human|animal))", "(x :mood imperative)"]
  - en: "(x / get_along.v)"
    fr: "(x / s'en_sortir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / how.adv))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / get_on_well_somehow.v)"
    fr: "(x / s'en_sortir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / how.adv))"
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.2
    if_en:
      - "(x :ARG2 (y / gear.n|hat.n|jacket.n|towel.n|pen.n|pencil.n|paper.n|chair.n|shoe.n))"
      - "(x :mood imperative)"
    unless_en: "(x :ARG3 r)"
  - en: "(x / get.v)"
    fr: "(x / répondre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / phone.n|telephone.n))"
    unless_en: ["(y :det indef)", "(x :ARG3 r)", "(y :ARG1-of a)"]
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1.9
    if_en: "(x :ARG2 (y / ticket.n|result.n|promotion.n|place.n|picture.n|information.n|answer.n))"
    unless_en: ["(x :ARG3 r)", "(y :det indef)", "(x :mood imperative)"]
  - en: "(x / get.v)"
    fr: "(x / offrir.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG3 r)", "(x :ARG1-of (p / for.prep :ARG2 (z / birthday.n|anniversary.n)))"]
  - en: "(x / get.v)"
    fr: "(x / se_faire_faire.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / tattoo.n|piercing.n|massage.n))"
  - en: "(x / get_away.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m / for_a_while.adv))"
  - en: "(x / get_help.v)"
    fr: "(x / chercher_de_l'aide.v)"
    mainly: en-fr
    cost: -2
    if_en: "(p / to.conj :ARG2 x)"
  - en: "(x / get.v)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(v / go_out.v|go_down.v|go_up.v|go_back.v|run.v|leave.v|go_downstairs.v|go_upstairs.v|\
        come_back.v :ARG1-of (p / to.conj :ARG2 x))"
      - "(x :ARG2 (y / *.n))"
    unless_en: "(x :ARG2 (y :class human|animal))"
  - en: "(x / get_up_someone.v)"
    fr: "(x / réveiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
      - "(x :tense future)"
    unless_en: ["(x :ARG3 r)", "(x :ARG1-of m)"]
  - en: "(x / get_nervous.v :ARG1 s)"
    fr: "(x / devenir.v :ARG2 (a / nerveux.adj :ARG1 s))"
    mainly: en-fr
    cost: -3
  - en: "(x / get_into.v)"
    fr: "(x / monter_dans.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / car.n|taxi.n|cab.n|truck.n|boat.n|bus.n|elevator.n|van.n|train.n))"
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
