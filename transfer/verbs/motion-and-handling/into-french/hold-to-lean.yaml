# English verbs of motion and handling in their contexts: hold to lean.
format: 1

rules:
  - en: "(x / hold.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / view.n|opinion.n|belief.n|degree.n))"
  - en: "(x / hold_it.v)"
    fr: "(x / tenir.v :ARG2 (b / il.pron))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG1-of (c / upside_down.adv|tight.adv|tightly.adv|carefully.adv|with.prep|\
      straight.adv|steady.adj))"
  - en: "(x / hold.v :ARG1 s :ARG2 y)"
    fr: "(x / serrer.v :ARG1 s :ARG2 y :ARG1-of (b / dans.prep :ARG2 (c / bras.n :number pl :poss \
      (d / je.pron))))"
    mainly: en-fr
    cost: -2
    if_en: ["(s / i.pron)", "(y / you.pron|she.pron|he.pron)", "(e / want.v|need.v|like.v :ARG2 x)"]
  - en: "(x / hold.v)"
    fr: "(x / contenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / people.n|person.n|liter.n|passenger.n|gallon.n|car.n|water.n))"
    unless_en: "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / hold.v :ARG2 (y / position.n :poss p))"
    fr: "(x / tenir.v :ARG2 (y / position.n :poss p))"
    mainly: en-fr
    cost: -4
    if_en: "(x :mood imperative)"
  - en: "(x / hold.v :ARG2 (b / good.n :det mass :number sg))"
    fr: "(x / valable.adj)"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / hold_on_a_minute.v)"
    fr: "(x / attendre.v :ARG1-of (b / une_minute.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / hold_on_a_second.v)"
    fr: "(x / attendre.v :ARG1-of (b / une_seconde.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / hold_back.v)"
    fr: "(x / se_retenir.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / hold_on_to.v)"
    fr: "(x / garder.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / job.n|receipt.n|money.n|ticket.n|this.pron|that.pron|it.pron|key.n|\
      title.n))"
    unless_en: "(x :ARG1-of (c / tight.adv|tightly.adv))"
  - en: "(x / hold.v)"
    fr: "(x / retenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / elevator.n|tear.n|attention.n))"
  - en: "(x / hold.v :ARG2 y)"
    fr: "(x / serrer.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(y / i.pron|you.pron)"
      - "(x :ARG1 (b / someone.pron))"
      - "(x :ARG1-of (c / tight.adv|close.adv|tightly.adv))"
  - en: "(x / hold_up.v)"
    fr: "(x / lever.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / trophy.n|phone.n|hand.n|sign.n|finger.n|glass.n|card.n|picture.n|arm.n|\
      book.n|mirror.n|flag.n|banner.n))"
  - en: "(x / hold_up.v)"
    fr: "(x / braquer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / bank.n|store.n|shop.n))"
  - en: "(x / hug.v :ARG1-of (b / tightly.adv|tight.adv))"
    fr: "(x / serrer.v :ARG1-of (c / fort.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / inhale.v)"
    fr: "(x / inhaler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fume.n|smoke.n|gas.n|dust.n|vapor.n))"
  - en: "(x / jump_in.v)"
    fr: "(x / intervenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / hesitate.v|feel_free.v :ARG2 x)"
  - en: "(x / jump.v :ARG1-of (b / up_and_down.adv))"
    fr: "(x / sautiller.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / jump_out.v :ARG2 (y / window.n))"
    fr: "(x / sauter.v :ARG1-of (b / par.prep :ARG2 (y / fenêtre.n)))"
    mainly: en-fr
    cost: -3
  - en: "(x / jump.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / sauter_par-dessus.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / kick.v :ARG1-of (p / off.prep :ARG2 y))"
    fr: "(x / exclure.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b :class human|pronoun))"
  - en: "(x / land.v)"
    fr: "(x / faire_atterrir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / plane.n|airplane.n|helicopter.n|aircraft.n|jet.n))"
  - en: "(x / last.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / durer.v :ARG1-of (c / temps.prep :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class time)"
  - en: "(x / last.v)"
    fr: "(x / tenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b / i.pron|you.pron|he.pron|she.pron|we.pron))"
    unless_en: "(c / to.conj :ARG2 x)"
  - en: "(x / lead.v :ARG1-of (p / into.prep :ARG2 y))"
    fr: "(x / entraîner.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / war.n|trouble.v|trap.v|temptation.n|conflict.n)", "(x :ARG2 z)"]
  - en: "(x / lean_back.v :ARG1-of (b / against.prep :ARG2 y))"
    fr: "(x / s'adosser.v :ARG1-of (c / contre.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / lean_out.v :ARG1-of (b / of.prep :ARG2 y))"
    fr: "(x / se_pencher.v :ARG1-of (c / par.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / window.n)"
  - en: "(x / lean_out.v :ARG2 y)"
    fr: "(x / se_pencher.v :ARG1-of (b / par.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / window.n)"
  - en: "(x / lean.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / se_pencher.v :ARG1-of (c / par.prep :ARG2 y))"
    mainly: en-fr
    cost: -4
    if_en: "(y / window.n)"
