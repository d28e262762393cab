# English verbs of motion and handling in their contexts: reach to ruin.
format: 1

rules:
  - en: "(x / reach.v :ARG2 (b / home.n :det mass :number sg))"
    fr: "(x / arriver.v :ARG1-of (c / à_la_maison.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / reach.v)"
    fr: "(x / parvenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / verdict.n|decision.n|compromise.n|understanding.n|settlement.n))"
  - en: "(x / reach.v)"
    fr: "(x / atteindre.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (b / it.pron|they.pron|that.pron|this.pron))"
      - "(c / can.v :ARG2 x)"
      - "(x :ARG1 (d :class human))"
    unless_en: ["(x :ARG1-of (e / by.prep|on.adj|at.prep))", "(x :ARG2 (f / they.pron))"]
  - en: "(x / recover.v :tense present :ARG2 y)"
    fr: "(x / se_rétablir.v :tense past :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(y :class human)"]
    unless_en: "(x :ARG1 s)"
  - en: "(x / reduce.v :ARG3 (b / ash.n :det indef :number pl))"
    fr: "(x / réduire.v :ARG1-of (c / en.prep :ARG2 (d / cendre.n :det none :number pl)))"
    mainly: en-fr
    cost: -3
  - en: "(x / reek.v|stink.v :ARG2 (y :det mass))"
    fr: "(x / puer.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3
  - en: "(x / reflect_on.v :ARG2 y)"
    fr: "(x / se_refléter.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / moonlight.n|light.n|sun.n|moon.n|sunlight.n|mountain.n))"
  - en: "(x / remain.v :ARG1 (y / nothing.pron))"
    fr: "(x / rester.v :ARG2 (y / rien.pron))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 z)"
  - en: "(x / rest.v :ARG1-of (b / in.prep :ARG2 (c / peace.n :det mass :number sg)))"
    fr: "(x / reposer.v :ARG1-of (d / en_paix.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / result_in.v)"
    fr: "(x / aboutir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / nothing.pron|failure.n|success.n|agreement.n))"
  - en: "(x / ride_a_bike.v :ARG1-of (b / to_work.adv))"
    fr: "(x / aller.v :ARG1-of (c / au_travail.adv) :ARG1-of (d / à_vélo.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :det indef :number sg) :ARG1-of (c / to.prep \
      :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (d / à.prep :ARG2 y) :ARG1-of (e / à_vélo.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / horse.n :det indef :number sg) :ARG1-of (c / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (d / à.prep :ARG2 y) :ARG1-of (e / à_cheval.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :number sg :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (e / à.prep :ARG2 y) :ARG1-of (f / à_vélo.adv))"
    mainly: en-fr
    cost: -5
    unless_en: "(y / work.v)"
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :number sg :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 (e / work.n :det mass :number \
      sg)))"
    fr: "(x / aller.v :ARG1-of (f / au_travail.adv) :ARG1-of (g / à_vélo.adv))"
    mainly: en-fr
    cost: -5
  - en: "(x / ride.v :ARG1-of (b / on.prep|in.prep :ARG2 (c / train.n :det indef :number pl)))"
    fr: "(x / voyager.v :ARG1-of (d / en_train.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / rip.v|tear.v :ARG1-of (b / apart.adv))"
    fr: "(x / mettre_en_pièces.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y)"
  - en: "(x / rip_off.v)"
    fr: "(x / arracher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / head.n|arm.n|page.n|mask.n|shirt.n|bandage.n|roof.n|label.n|leg.n|ear.n|\
      cover.n))"
  - en: "(x / rip_open.v|tear_open.v)"
    fr: "(x / déchirer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / shirt.n|dress.n|jacket.n))"
  - en: "(x / roll.v :ARG1-of (b / in.prep :ARG2 (c / money.n :det mass :number sg)))"
    fr: "(x / rouler.v :ARG1-of (d / sur.prep :ARG2 (e / or.n :det def :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / rub.v :ARG1-of (b / together.adv))"
    fr: "(x / frotter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (c / hand.n))"
  - en: "(x / rub.v)"
    fr: "(x / masser.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (b / shoulder.n|back.n|neck.n|foot.n))"
      - "(x :ARG2 (c :poss (d / you.pron|i.pron)))"
  - en: "(x / ruin.v)"
    fr: "(x / gâcher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / wedding.n|birthday.n|trip.n|holiday.n|dinner.n|fun.n|ending.n|date.n|\
      picnic.n|meal.n|movie.n))"
