# English verbs of motion and handling in their contexts: ride to scrub.
format: 1

rules:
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
  - en: "(x / rush.v)"
    fr: "(x / se_dépêcher.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (c :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|out.adv|home.adv))"]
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
