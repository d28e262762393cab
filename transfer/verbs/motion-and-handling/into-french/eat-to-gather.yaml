# English verbs of motion and handling in their contexts: eat to gather.
format: 1

rules:
  - en: "(x / eat.v :ARG2 (b / lunch.n :det mass :number sg))"
    fr: "(x / déjeuner.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / eat.v :ARG2 (b / dinner.n|supper.n :det mass :number sg))"
    fr: "(x / dîner.v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / eat.v)"
    fr: "(x / manger.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (b / lunch.n|breakfast.n|dinner.n :poss p))"
      - "(x :tense past)"
      - "(x :ARG1 s)"
      - "(p / i.pron|you.pron|we.pron)"
    unless_en: "(s / i.pron|we.pron|you.pron)"
  - en: "(x / enter.v :ARG2 (y / hospital.n))"
    fr: "(x / entrer.v :ARG1-of (b / à.prep :ARG2 (y / hôpital.n)))"
    mainly: en-fr
    cost: -3
  - en: "(x / escape.v)"
    fr: "(x / échapper.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / pressure.n|death.n|punishment.n|reality.n|danger.n|justice.n|fate.n|\
      poverty.n|police.n|heat.n))"
  - en: "(x / escape_avoid.v :ARG1 s :ARG1-of (b / narrowly.adv) :ARG2 (v :ARG2 s))"
    fr: "(x / faillir.v :ARG2 (v :ARG2 s))"
    mainly: en-fr
    cost: -4
    if_en: "(v / *.v)"
  - en: "(x / establish.v)"
    fr: "(x / fonder.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / school.n|company.n|university.n|city.n|colony.n|club.n|firm.n|\
      hospital.n|organization.n|business.n))"
  - en: "(x / expand.v)"
    fr: "(x / se_développer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / business.n|company.n|economy.n|trade.n|market.n|industry.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / experience.v)"
    fr: "(x / subir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / wind.n|storm.n|loss.n|earthquake.n|delay.n|damage.n|discrimination.n))"
  - en: "(x / extend.v)"
    fr: "(x / tendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / arm.n|hand.n|leg.n))"
  - en: "(x / fade_away.v)"
    fr: "(x / se_disperser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / crowd.n))"
  - en: "(x / fail_to.v :tense past :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(v :tense past :polarity - :ARG1 s)"
    mainly: en-fr
    cost: -2
    if_en: "(v / come.v|come_on_time.v|arrive.v|show_up.v|appear.v|notice.v|mention.v|\
      understand.v|see.v|answer.v|reply.v|keep.v|realize.v|recognize.v)"
    unless_en: ["(x :polarity -)", "(x :ARG1-of m)", "(x :perfect +)"]
  - en: "(x / fall.v :ARG1-of (b / down.prep :ARG2 (c / step.n|stairs.n :det def :number pl)))"
    fr: "(x / tomber_dans_l'escalier.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / fall_out_with.v)"
    fr: "(x / tomber.v)"
    mainly: en-fr
    cost: -2
    unless_en:
      - "(x :ARG1 (b :class human|pronoun))"
      - "(x :ARG2 y)"
      - "(x :ARG1 (c / and.conj|friend.n))"
  - en: "(x / fall_off.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / sale.n|demand.n|production.n|business.n|attendance.n|profit.n))"
  - en: "(x / fall.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / revenir_à_quelqu'un.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(y :class human|pronoun)", "(x :ARG1 (c / *.v|task.n|responsibility.n|duty.n))"]
  - en: "(x / fall_right_to_sleep.v)"
    fr: "(x / s'endormir.v :ARG1-of (b / tout_de_suite.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / figure_out.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / password.n|answer.n|solution.n|way.n|code.n))"
  - en: "(x / file.v)"
    fr: "(x / déclarer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tax.n))"
  - en: "(x / fill_up.v :ARG2 (b / it.pron))"
    fr: "(x / faire_le_plein.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
  - en: "(x / fill_in.v)"
    fr: "(x / indiquer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / name.n|address.n|date.n))"
  - en: "(x / finish.v :ARG2 s)"
    fr: "(x / finir.v :ARG1 s)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :voice passive)"
      - "(s / i.pron|you.pron|we.pron|he.pron|she.pron)"
      - "(x :tense past)"
    unless_en: "(x :ARG1 z)"
  - en: "(x / finished.adj|done.adj :tense present :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / en_finir.v :tense past :ARG2 y)"
    mainly: en-fr
    cost: -4
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / fit.v :ARG2 (b / foot.n :number pl :poss y))"
    fr: "(x / aller_à.v :ARG2 y)"
    mainly: en-fr
    cost: -4
  - en: "(x / fit.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1-of (b / well.adv|perfectly.adv))"
      - "(x :ARG1 (c / coat.n|dress.n|shirt.n|jacket.n|shoe.n|pants.n|hat.n|suit.n|skirt.n|\
        it.pron))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / fit_in.v :ARG1-of (h / here.adv))"
    fr: "(x / tenir.v :ARG1-of (h / ici.adv))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG1 (b / people.n|person.n|it.pron|everything.pron|car.n|bed.n|table.n))"
      - "(c / can.v :ARG2 x)"
  - en: "(x / fit.v :ARG1-of (p / through.prep :ARG2 y))"
    fr: "(x / passer.v :ARG1-of (p / par.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / fit.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / tenir.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y / bag.n|box.v|pocket.n|car.n|suitcase.n|trunk.n|room.n|drawer.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / fit.adj :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / apte.adj :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / job.n|work.v|task.n|duty.n|position.n|service.n)"
  - en: "(x / flip.v :ARG2 (b / channel.n :det def :number pl))"
    fr: "(x / zapper.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / fly.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (c / en_avion.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (d :class human))"
  - en: "(x / fly.v :ARG1-of (b / in.prep :ARG2 (c / airplane.n|plane.n :det indef :number sg)))"
    fr: "(x / prendre_l'avion.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / fly.v :ARG1-of (b / out.adv))"
    fr: "(x / s'envoler.v)"
    mainly: en-fr
    cost: -3
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (c :class human))"]
  - en: "(x / fly.v)"
    fr: "(x / parcourir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / distance.n|mile.n|kilometer.n))"
  - en: "(x / fly.v)"
    fr: "(x / voler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / teach.v|learn.v :ARG2 x)"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (c / to.prep))"]
  - en: "(x / fly.v)"
    fr: "(x / arborer.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / flag.n))"
  - en: "(x / fly.v :ARG1-of (b / into.prep :ARG2 y))"
    fr: "(x / entrer.v :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
      living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
      apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n)"
    unless_en: "(x :ARG1 (d :class human|pronoun))"
  - en: "(x / fly.v)"
    fr: "(x / voler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / have.v :ARG2 (c / wing.n) :ARG1-of (d / to.conj :ARG2 x))"
  - en: "(x / frame.v)"
    fr: "(x / piéger.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b :class human|pronoun))", "(x :voice passive)"]
    unless_en: "(x :ARG2 (c / it.pron|they.pron))"
  - en: "(x / freeze.v :ARG2 y :ARG1-of (b / to_death.adv))"
    fr: "(x / mourir_de_froid.v :ARG1 y)"
    mainly: en-fr
    cost: -4
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s)"
  - en: "(x / fulfill.v)"
    fr: "(x / réaliser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / ambition.n|dream.n|wish.n|goal.n|potential.n))"
  - en: "(x / gather.v)"
    fr: "(x / ramasser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / handful.n|piece.n|leaf.n|stick.n|stone.n|egg.n|berry.n|flower.n))"
