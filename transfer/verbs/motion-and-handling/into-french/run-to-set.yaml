# English verbs of motion and handling in their contexts: run to set.
format: 1

rules:
  - en: "(x / run.v)"
    fr: "(x / filer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(b / have_to.v|must.v :ARG2 x)", "(x :ARG1 (d / i.pron|we.pron))"]
    unless_en: ["(x :ARG1-of (c / *.prep|fast.adv|quickly.adv))", "(x :ARG2 y)"]
  - en: "(x / run_out.v)"
    fr: "(x / tourner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / luck.n))"
  - en: "(x / run.v)"
    fr: "(x / couler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / river.n|tear.n|blood.n|stream.n|sweat.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / run_down_something.v :ARG2 y)"
    fr: "(x / couler.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / tear.n|sweat.n|water.n|blood.n|rain.n))"
  - en: "(x / run.v :progressive + :ARG1-of (l / late.adv :ARG1-of k))"
    fr: "(x / en_retard.adj :ARG1-of k)"
    mainly: en-fr
    cost: -4
  - en: "(x / run.v)"
    fr: "(x / diriger.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / charity.n|studio.n|supermarket.n|school.n|farm.n|factory.n|\
      organization.n|bakery.n|cafe.n|bar.n|department.n|hospital.n|club.n|agency.n|firm.n|\
      office.n|government.n|inn.n|bookstore.n|team.n|campaign.n))"
  - en: "(x / run.v)"
    fr: "(x / utiliser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / software.n|version.n))"
  - en: "(x / run.v)"
    fr: "(x / exécuter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / program.n|script.n|command.n|code.n))"
  - en: "(x / run.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / test.n|experiment.n|check.n))"
  - en: "(x / run.v :ARG1-of (b / low.adv))"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / battery.n|supply.n|fuel.n|stock.n|money.n|food.n|water.n))"
  - en: "(x / run.v)"
    fr: "(x / couler.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (b :class place))", "(x :ARG1-of (c / between.prep|through.prep))"]
    unless_en:
      - "(x :ARG1 (d / road.n|street.n|path.n|railroad.n|highway.n|line.n|trail.n))"
      - "(x :ARG2 y)"
  - en: "(x / run.v)"
    fr: "(x / utiliser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / \"Linux\"))"
  - en: "(x / run.v|rush.v :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / courir.v :ARG1-of (p / vers.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x / run.v)", "(y / door.n|exit.v|window.n|car.n|hill.n)"]
  - en: "(x / run_into.v :ARG2 (b / debt.n :det mass :number sg))"
    fr: "(x / contracter.v :ARG2 (c / dette.n :det indef :number pl))"
    mainly: en-fr
    cost: -3
  - en: "(x / run_into.v :ARG2 y)"
    fr: "(x / entrer.v :ARG1-of (b / dans.prep :ARG2 y) :ARG1-of (c / en_courant.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
      living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
      apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n)"
  - en: "(x / run_out.v :ARG2 y)"
    fr: "(x / sortir_de.v :ARG2 y :ARG1-of (b / en_courant.adv))"
    mainly: en-fr
    cost: -4
    if_en:
      - "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
        living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
        apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n)"
      - "(y :det def)"
  - en: "(x / run_out.v :ARG1 (b / time.n :det mass :number sg))"
    fr: "(x / presser.v :ARG1 (c / temps.n :det def :number sg))"
    mainly: en-fr
    cost: -4
    if_en: "(x :progressive +)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / run.v :ARG1-of (b / through.prep :ARG2 y))"
    fr: "(x / passer.v :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 (d / finger.n|hand.n))", "(y / hair.n)"]
  - en: "(x / run.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / sortir_de.v :ARG2 y :ARG1-of (c / en_courant.adv))"
    mainly: en-fr
    cost: -5
    if_en: "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
      living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
      apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n)"
  - en: "(x / run.v)"
    fr: "(x / diriger.v)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :ARG2 (b / *.n))", "(x :ARG1 (c :class human|pronoun))"]
    unless_en:
      - "(x :ARG2 (d :class unit|time))"
      - "(x :ARG2 (e / race.n|marathon.n|risk.n|distance.n|mile.n|kilometer.n|meter.n|lap.n|way.n|\
        course.n|errand.n|bath.n|water.n|finger.n|hand.n|test.n|program.n|light.n|red_light.n|\
        fever.n|temperature.n|story.n|article.n|ad.n|engine.n|machine.n|length.n|yard.n|dash.n|\
        chance.n|software.n))"
  - en: "(x / run_on.v :ARG2 (y :det indef :number pl))"
    fr: "(x / fonctionner.v :ARG1-of (b / avec.prep :ARG2 (y :det indef :number pl)))"
    mainly: en-fr
    cost: -2
  - en: "(x / run_into.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / trouble.n|problem.n|difficulty.n))"
  - en: "(x / run_across.v)"
    fr: "(x / tomber_sur.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (b :class human|pronoun))"
  - en: "(x / run.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / tomber_sur.v :ARG2 y)"
    mainly: en-fr
    cost: -4.5
    if_en: "(y :class human)"
  - en: "(x / run_away.v :ARG2 y)"
    fr: "(x / fuir.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron)"
  - en: "(x / run_out.v)"
    fr: "(x / sortir.v :ARG1-of (b / en_courant.adv))"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (c :class human|animal))", "(x :tense past)"]
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (d / *.prep))"]
  - en: "(x / run_around.v)"
    fr: "(x / courir.v :ARG1-of (b / partout.adv))"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG1-of (c / *.prep))"
  - en: "(x / run_out.v)"
    fr: "(x / expirer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / contract.n|lease.n|visa.n|passport.n|license.n|subscription.n|\
      warranty.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / run_out.v :ARG1-of (p / into.prep :ARG2 y))"
    fr: "(x / sortir.v :ARG1-of (b / en_courant.adv) :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG2 z)"
  - en: "(x / run.v :ARG1-of (b / from.prep :ARG2 y))"
    fr: "(x / fuir.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / past.adj|problem.n|truth.n|police.n|responsibility.n|danger.n|reality.n|law.n|\
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|anything.pron|it.pron)"
    unless_en: ["(x :ARG2 z)", "(x :ARG1-of (c / to.prep))"]
  - en: "(x / run.v :ARG1-of (p / in.prep :ARG2 (y / election.n)))"
    fr: "(x / se_présenter.v :ARG1-of (p / à.prep :ARG2 (y / élection.n)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / run.v :ARG2 (y / \"Linux\"))"
    fr: "(x / tourner.v :ARG1-of (b / sous.prep :ARG2 (y / \"Linux\")))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG1 (c / laptop.n|computer.n|server.n))"
  - en: "(x / rush.v)"
    fr: "(x / se_dépêcher.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (c :class human|pronoun))"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (b / *.prep|outside.adv|inside.adv|out.adv|home.adv|downstairs.adv|\
        upstairs.adv|there.adv|here.adv|back.adj))"
  - en: "(x / rush.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / emmener.v :ARG1-of (p / à.prep :ARG2 y) :ARG1-of (b / d'urgence.adv))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 (c :class human|pronoun))", "(y / hospital.n|emergency_room.n)"]
  - en: "(x / rush.v :ARG1-of (b / outside.adv))"
    fr: "(x / se_précipiter.v :ARG1-of (c / dehors.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / sail.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (c / en_bateau.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / screw_up.v)"
    fr: "(x / rassembler.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / courage.n))"
  - en: "(x / scrub.v)"
    fr: "(x / frotter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / foot.n|back.n|hand.n|face.n|skin.n))"
  - en: "(x / set_out.v :ARG1-of (b / to.conj :ARG2 v))"
    fr: "(x / entreprendre.v :ARG2 v)"
    mainly: en-fr
    cost: -3
    if_en: "(v / do.v|prove.v|write.v|build.v|make.v|create.v|solve.v|change.v)"
  - en: "(x / set_up.v)"
    fr: "(x / installer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / internet_connection.n|computer.n|printer.n|network.n|equipment.n|\
      software.n|camera.n))"
  - en: "(x / set.v :ARG1-of (p / for.prep :ARG2 n))"
    fr: "(x / régler.v :ARG1-of (p / à.prep :ARG2 n))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / alarm.n|alarm_clock.n))"
