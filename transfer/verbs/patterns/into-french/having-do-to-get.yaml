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
  - en: "(x / get_caught_in_weather.v)"
    fr: "(x / se_faire_surprendre.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / rain.n|storm.n|rainstorm.n|shower.n|snowstorm.n|downpour.n|\
      thunderstorm.n|blizzard.n))"
  - en: "(x / get_through.v)"
    fr: "(x / terminer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / work.n|book.n|homework.n|job.n|task.n|list.n))"
  - en: "(x / get_from_source.v)"
    fr: "(x / tenir_de_quelqu'un.v)"
    mainly: en-fr
    cost: 0
    if_en: "(x :ARG2 (y / story.n|information.n|news.n))"
  - en: "(x / get_down_someone.v)"
    fr: "(x / abattre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / get_hot.v)"
    fr: "(x / avoir_chaud.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s :class human))"
  - en: "(x / get.v)"
    fr: "(x / aller_chercher.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :mood imperative)", "(x :ARG2 (y :class human))"]
    unless_en: ["(x :ARG3 r)", "(y :class pronoun)", "(x :ARG2 (y / doctor.n|lawyer.n|police.n))"]
