# English verbs of motion and handling in their contexts: ruin to sound.
format: 1

rules:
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
  - en: "(x / shoot.v)"
    fr: "(x / tirer_dessus.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: ["(x :voice passive)", "(x :ARG1-of (c / in.prep|with.prep))"]
  - en: "(x / shoot_at.v)"
    fr: "(x / tirer_dessus.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / shoot.v :ARG1-of (b / to_death.adv))"
    fr: "(x / abattre.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 y)"
  - en: "(x / shop_for.v :ARG2 (b / groceries.n :det indef :number pl))"
    fr: "(x / faire_les_courses.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / shut_off.v)"
    fr: "(x / couper.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / water.n|gas.n|engine.n|electricity.n|power.n|motor.n))"
  - en: "(x / sit.v :tense past)"
    fr: "(x / assis.adj :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / participial.prep))"
    unless_en: "(x :progressive +)"
  - en: "(x / sit.v)"
    fr: "(x / rester_assis.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / without.prep|all_day.adv|for.prep))"
    unless_en: ["(x :mood imperative)", "(x :progressive +)"]
  - en: "(x / sit_up.v)"
    fr: "(x / veiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / late.adv|all_night.adv|until.prep))"
  - en: "(x / sit.v)"
    fr: "(x / rester_assis.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (b / how_long.adv|all_night.adv|there.adv|here.adv))"
      - "(x :ARG1-of (c / just.adv|how_long.adv|all_night.adv))"
    unless_en: ["(x :mood imperative)", "(x :progressive +)"]
  - en: "(x / slap.v :ARG1-of (b / on.prep :ARG2 (c / back.n :det def :number sg)))"
    fr: "(x / donner_une_tape.v :ARG1-of (d / dans.prep :ARG2 (e / dos.n :det def :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / sleep.v :ARG1-of (b / through.prep :ARG2 y))"
    fr: "(x / dormir.v :ARG1-of (c / pendant.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / slip_on.v :ARG2 y)"
    fr: "(x / glisser.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / ice.n|floor.n|stairs.n|snow.v|step.v|rock.v|mud.n|sidewalk.n|road.n|peel.v)"
  - en: "(x / smash.v)"
    fr: "(x / se_fracasser.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / snap.v :ARG2 (b / finger.n :number pl :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / claquer.v :ARG1-of (d / de.prep :ARG2 (e / doigt.n :det def :number pl)))"
    mainly: en-fr
    cost: -4
  - en: "(x / sound_like.v :ARG2 y)"
    fr: "(x / parler.v :ARG1-of (b / comme.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / native_speaker.n|speaker.n|native.adj)", "(x :ARG1 (c :class human|pronoun))"]
  - en: "(x / sound_like.v)"
    fr: "(x / ressembler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / gunshot.n|thunder.n|explosion.n|french.n|english.n|german.n|music.n|\
      scream.n|shot.n|bell.n|noise.n|voice.n))"
  - en: "(x / sound_like.v :ARG2 y)"
    fr: "(x / parler.v :ARG1-of (b / comme.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(y :class human)"
      - "(x :ARG1 (c / you.pron))"
      - "(y :poss p)"
      - "(y / mother.n|father.n|mom.n|dad.n|wife.n|husband.n|teacher.n|parent.n|boss.n)"
