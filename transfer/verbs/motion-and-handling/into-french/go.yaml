# English verbs of motion and handling in their contexts: go.
format: 1

rules:
  - en: "(x / go.v :ARG1-of (b / in_there.adv))"
    fr: "(x / entrer.v :ARG1-of (c / là-dedans.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / go_off.v)"
    fr: "(x / exploser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / bomb.n|time_bomb.n|grenade.n|mine.n))"
  - en: "(x / go_off.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / gun.n|rifle.n|pistol.n))"
  - en: "(x / go_off.v|go_out.v)"
    fr: "(x / s'éteindre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / light.n|fire.n|candle.n|sun.n|lamp.n|flame.n))"
  - en: "(x / go_on.v)"
    fr: "(x / s'allumer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / light.n|lamp.n))"
  - en: "(x / go_up.v)"
    fr: "(x / se_lever.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / curtain.n))"
  - en: "(x / go_up.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y :count n)"
  - en: "(x / go.v :ARG1-of (b / together.adv))"
    fr: "(x / aller.v :ARG1-of (c / ensemble.adv))"
    mainly: en-fr
    cost: -2
    unless_en:
      - "(x :ARG1 (d :class human|pronoun))"
      - "(x :ARG1 (e / and.conj :op1 (f :class human)))"
  - en: "(x / go.v :ARG1-of (b / well.adv) :ARG1-of (c / together.adv))"
    fr: "(x / aller.v :ARG1-of (d / bien.adv) :ARG1-of (e / ensemble.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (c / early.adv|in_person.adv|in_person.prep|by_train.adv|by_bus.adv|\
      by_car.adv|by_plane.adv|on_foot.adv|by_taxi.adv|by_bike.adv|too_also.adv|at_once.adv|\
      right_now.adv|right_away.adv|immediately.adv|later.adv|instead.adv|either.adv|tonight.adv|\
      yesterday.adv|time.prep|soon.adv|often.adv))"
    unless_en:
      - "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :ARG2 y)"
      - "(e / *.conj :ARG2 x)"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (c / in_person.prep))"
    unless_en: "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
      through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
      to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
      nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
      to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
      elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
  - en: "(x / go.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(b / wherever.conj :ARG2 x)"
  - en: "(x / go_back.v)"
    fr: "(x / retourner.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (c / never.adv|again.adv|ever.adv|someday.adv))"
    unless_en: "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
      through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
      to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
      nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
      to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
      elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
  - en: "(x / go_back.v)"
    fr: "(x / rentrer.v)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1 (b / we.pron|i.pron))"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / go_back.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / remonter_à.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / idea.n|tradition.n|custom.n|history.n|origin.n|story.n|practice.n|\
      building.n))"
  - en: "(x / go_down.v :ARG1-of (b / in.prep :ARG2 (c / history.n :det mass :number sg)))"
    fr: "(x / rester.v :ARG1-of (d / dans.prep :ARG2 (e / histoire.n :det def :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / go_down.v :ARG2 (y / road.n|path.n))"
    fr: "(x / s'engager.v :ARG1-of (b / dans.prep :ARG2 (y / voie.n)))"
    mainly: en-fr
    cost: -3
    if_en: ["(y :quant (c / that.det|this.det))", "(x :polarity -)"]
  - en: "(x / go_on.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / continuer.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(y :class human|pronoun)"
  - en: "(x / go.v :ARG1-of (b / out_of.prep :ARG2 (c / way.n :number sg :poss (d / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_donner_du_mal.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / go.v :ARG1-of (b / over.prep :ARG2 y))"
    fr: "(x / dépasser.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / speed_limit.n|limit.v|budget.n)"
  - en: "(x / go_through.v)"
    fr: "(x / parcourir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / book.n|list.n|document.n|report.n|note.n|file.n|newspaper.n|paper.n|\
      mail.n))"
  - en: "(x / go_through.v)"
    fr: "(x / fouiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / bag.n|pocket.n|drawer.n|stuff.n|thing.n|purse.n|trash.n|luggage.n))"
  - en: "(x / go.v)"
    fr: "(x / venir.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (b / with.prep :ARG2 (c / we.pron|i.pron)))"
      - "(x :ARG1 (e :class human|pronoun))"
    unless_en: "(x :ARG1-of (d / to.prep|there.adv|where.adv|home.adv|into.prep))"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (y / picnic.n)))"
    fr: "(x / faire.v :ARG2 (y / pique-nique.n))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1-of (b / again.adv) :ARG1-of (c / there.adv))"
    fr: "(x / recommencer.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :tense present)", "(x :ARG1 (d / you.pron))"]
    unless_en: ["(x :mood question)", "(x :polarity -)", "(x :progressive +)"]
  - en: "(x / go.v :ARG1-of (b / aboard.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / à_bord_de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / go_over_to.v :ARG2 (y / side.n))"
    fr: "(x / passer.v :ARG1-of (b / de.prep :ARG2 (y / côté.n)))"
    mainly: en-fr
    cost: -4
  - en: "(x / go.v :ARG1-of (b / participial.prep :ARG2 v))"
    fr: "(x / aller.v :ARG1-of (c / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -3
    if_en: "(v / surf.v|skate.v|sail.v|bowl.v|snowboard.n|sightsee.v|cycle.v|bike.v|golf.v|ride.v|\
      walk.v|dive.v|swim.v|ski.v|hike.v|drink.v)"
  - en: "(x / go_to_sleep.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / se_coucher.v :ARG1 s)))"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :tense past)", "(x :ARG1-of (d / since.conj|because.conj|early.adv|late.adv))"]
  - en: "(x / go_well_with.v :ARG2 y)"
    fr: "(x / se_passer.v :ARG1-of (b / bien.adv) :ARG1-of (c / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -5
    if_en: ["(x :ARG1 (d / everything.pron|thing.n))", "(y :class human|pronoun)"]
  - en: "(x / go_skating.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / patiner.v :ARG1 s)))"
    mainly: en-fr
    cost: -2
  - en: "(x / go_surfing.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / surfer.v :ARG1 s)))"
    mainly: en-fr
    cost: -2
  - en: "(x / go_sailing.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_de_la_voile.v :ARG1 s)))"
    mainly: en-fr
    cost: -2
  - en: "(x / go.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -1.1
    if_en: "(x :ARG1-of (b / to_school.adv|to_work.adv|to_town.adv|to_bed.adv|to_church.adv|\
      to_high_school.adv|to_the_mountains.adv|over_there.adv|overseas.adv|elsewhere.adv|down.prep|\
      across.prep|up_to.prep|to_college.adv|to_prison.adv|to_jail.adv))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (c / prize.n|money.n))"]
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (c / on.prep :ARG2 (d / monday.n|tuesday.n|wednesday.n|thursday.n|\
      friday.n|saturday.n|sunday.n)))"
    unless_en: "(x :ARG1-of (e / to.prep|into.prep|toward.prep|in.prep|for.prep|with.prep|to.conj|\
      there.adv|here.adv|where.adv|home.adv|abroad.adv|somewhere.adv|anywhere.adv|away.adv|\
      out.adv|to_school.adv|to_work.adv|to_town.adv|downtown.adv|participial.prep))"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :mood imperative)"
      - "(x :ARG1 (c / we.pron))"
      - "(x :ARG1-of (d / in_that_case.adv|now_that.conj|then.adv|so.adv|all_right.adj|\
        quickly.adv|anyway.adv))"
    unless_en: "(x :ARG1-of (e / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
      through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
      to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
      nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
      to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
      elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
  - en: "(x / go.v :ARG1 s :ARG1-of (b / out.adv))"
    fr: "(x / sortir.v :ARG1 s)"
    mainly: en-fr
    cost: -2
    if_en: "(s :class human|pronoun)"
  - en: "(x / go.v :ARG1-of (b / participial.prep :ARG2 (c / dance.n :ARG1 s)) :ARG1 s)"
    fr: "(x / aller_danser.v :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v)"
    fr: "(x / se_passer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1-of (b / how.adv))", "(x :tense past)"]
    unless_en:
      - "(x :ARG1 (c :class human|pronoun))"
      - "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(b / see.v|watch.v :ARG2 x)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (c / date.n :number sg :count (d / one.num) \
      :ARG1-of (e / with.prep :ARG2 y))))"
    fr: "(x / sortir_avec.v :ARG2 y :ARG1-of (f / une_fois.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / go_to_sleep.v)"
    fr: "(x / s'endormir.v)"
    mainly: en-fr
    cost: -2.2
    if_en:
      - "(x :tense past)"
      - "(x :ARG1-of (b / as_soon_as.conj|immediately.adv|finally.adv|soon.adv|right_away.adv|\
        quickly.adv|while.conj))"
  - en: "(x / go_down.v :ARG2 (y / road.n|path.n))"
    fr: "(x / s'engager.v :ARG1-of (b / dans.prep :ARG2 (y / voie.n)))"
    mainly: en-fr
    cost: -3
    if_en: ["(y :quant (c / that.det|this.det))", "(d / want.v :ARG2 x)"]
  - en: "(x / go_out.v|go_off.v :ARG1 (y / power.n|electricity.n))"
    fr: "(x / sauter.v :ARG1 (y / courant.n))"
    mainly: en-fr
    cost: -4
  - en: "(x / go_down.v)"
    fr: "(x / couler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / ship.n|boat.n|submarine.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / go_down.v)"
    fr: "(x / diminuer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / swelling.n|number.n|rate.n|crime.n|unemployment.n|population.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / go_away.v)"
    fr: "(x / disparaître.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b / pain.n|headache.n|problem.n|feeling.n|symptom.n|smell.n|rash.n|fever.n|\
      cough.n))"
  - en: "(x / go_over_to.v :ARG2 (b / house.n|place.n :number sg :poss y))"
    fr: "(x / aller.v :ARG1-of (c / chez.prep :ARG2 y))"
    mainly: en-fr
    cost: -4
  - en: "(x / go_through.v :ARG2 (b / a_lot_of.det))"
    fr: "(x / souffrir.v :ARG1-of (c / beaucoup.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / go_for.v :ARG2 (b / it.pron))"
    fr: "(x / foncer.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :mood imperative)"
  - en: "(x / go.v :ARG1-of (b / by.prep :ARG2 y))"
    fr: "(x / passer_devant.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
        living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
        apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n|\
        post_office.n|bank.n|park.v|library.n|church.n)"
      - "(y :det def)"
  - en: "(x / go.v :ARG1-of (b / without.prep :ARG2 y))"
    fr: "(x / rester.v :ARG1-of (c / sans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / food.n|water.v|sleep.v|eat.v|drink.v)", "(x :ARG1-of (d / for.prep))"]
  - en: "(x / go.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (v / pick_up.v :ARG1 s)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (v / chercher.v :ARG1 s)))"
    mainly: en-fr
    cost: -3
    if_en: "(v :ARG2 (d :class human|pronoun))"
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 (c / dinner.n :det mass :number sg)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (d / pour.prep :ARG2 (e / dîner.v :ARG1 s)))"
    mainly: en-fr
    cost: -1
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 (c / lunch.n :det mass :number sg)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (d / pour.prep :ARG2 (e / déjeuner.v :ARG1 s)))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1 s :ARG1-of (b / out.adv) :ARG1-of (c / for.prep :ARG2 (d / dinner.n :det \
      mass :number sg)))"
    fr: "(x / sortir.v :ARG1 s :ARG1-of (e / pour.prep :ARG2 (f / dîner.v :ARG1 s)))"
    mainly: en-fr
    cost: -5.5
  - en: "(x / go.v :ARG1 s :ARG1-of (b / out.adv) :ARG1-of (c / for.prep :ARG2 (d / lunch.n :det \
      mass :number sg)))"
    fr: "(x / sortir.v :ARG1 s :ARG1-of (e / pour.prep :ARG2 (f / déjeuner.v :ARG1 s)))"
    mainly: en-fr
    cost: -5.5
  - en: "(x / go_on.v)"
    fr: "(x / continuer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / life.n|show.n|war.n|party.n|meeting.n|game.n|story.n|fight.n|rain.n|\
      work.n|discussion.n|list.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / go_back.v)"
    fr: "(x / retourner.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -0.8
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 y)", "(x :ARG1 (c / we.pron|i.pron))"]
  - en: "(x / go_up.v)"
    fr: "(x / augmenter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / cost.n|cost_of_living.n|rent.n|tax.n|salary.n|wage.n|rate.n|\
      unemployment.n|number.n|fare.n))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (c / to.prep))"]
  - en: "(x / go.v)"
    fr: "(x / se_passer.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1-of (b / perfectly.adv|without_a_hitch.adv|smoothly.adv|beautifully.adv|\
        wonderfully.adv|okay.adj|fine.adv|better.adv|quickly.adv|as_planned.adv))"
      - "(x :ARG1 (c / it.pron|mission.n|operation.n|meeting.n|plan.n|party.n|interview.n|trip.n|\
        everything.pron|test.n|exam.n|day.n|date.n|thing.n))"
    unless_en: "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
      through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
      to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
      nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
      to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
      elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
  - en: "(x / go.v)"
    fr: "(x / se_passer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / without.prep :ARG2 (c / hitch.n|problem.n|incident.n)))"
  - en: "(x / go.v)"
    fr: "(x / se_passer.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (b / how.adv))"
      - "(x :ARG1 (c / it.pron))"
      - "(d / know.v|see.v|tell.v|let_know.v :ARG2 x)"
  - en: "(x / go_to_sleep.v)"
    fr: "(x / s'endormir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :tense past)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (d / chercher.v :ARG1 s :ARG2 y)))"
    mainly: en-fr
    cost: -3
    if_en: "(y / doctor.n|help.v|police.n)"
  - en: "(x / go_shopping.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_les_courses.v :ARG1 s)))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1-of (d / *.prep|*.adv))"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -0.9
    if_en: "(x :ARG1-of (c / as_soon_as.conj|while.conj|once.conj|until.conj|although.conj|\
      even_if.conj|so_that.conj|since.conj|as_long_as.conj))"
    unless_en:
      - "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :ARG2 y)"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :perfect +)", "(x :ARG1-of (b / already.adv|just.adv|yet.adv))"]
    unless_en:
      - "(x :ARG1-of (c / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :ARG2 y)"
      - "(x :ARG1-of (d / ever.adv|never.adv|to_the_mountains.adv|there.adv|to_high_school.adv))"
  - en: "(x / and.conj :op1 (g / go.v :tense t :ARG1 s) :op2 (v :tense past))"
    fr: "(g / aller.v :tense t :ARG1 s :ARG1-of (b / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -2
    if_en: ["(g :tense future)", "(v / shut.v|put.v|cut.v|hit.v|set.v|let.v|read.v)"]
    unless_en: "(g :ARG1-of m)"
  - en: "(x / go.v :tense future)"
    fr: "(x / aller.v :tense future)"
    mainly: en-fr
    cost: -1.4
    if_en: "(x :ARG1 (c :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (b / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :ARG2 y)"
      - "(x :ARG1 (d / it.pron))"
      - "(x :ARG1-of (e / how.adv|well.adv|badly.adv))"
  - en: "(x / go.v :tense conditional)"
    fr: "(x / aller.v :tense conditional)"
    mainly: en-fr
    cost: -1.4
    if_en: "(x :ARG1 (c :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (b / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :ARG2 y)"
      - "(x :ARG1 (d / it.pron))"
      - "(x :ARG1-of (e / how.adv|well.adv|badly.adv))"
  - en: "(x / go.v :ARG1-of (t1 / there.adv))"
    fr: "(x / aller.v :ARG1-of (t1 / là-bas.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense future|conditional)"
  - en: "(x / go_terribly_wrong.v|go_horribly_wrong.v|go_very_wrong.v)"
    fr: "(x / tourner.v :ARG1-of (b / mal.adv :ARG1-of (c / très.adv)))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1-of (b / with.prep))"
      - "(x :ARG1-of (c / well.adv))"
      - "(x :ARG1 (d / wine.n|color.n|tie.n|shirt.n|sauce.n|cheese.n))"
  - en: "(x / go.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / valoir.v :ARG1-of (c / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG1 (d / one_thing.n|that.pron|this.pron))"
      - "(y :class human|pronoun)"
      - "(x :tense present)"
    unless_en: "(x :progressive +)"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (c / alone_depictive.adv|unaided.prep))"
    unless_en:
      - "(x :ARG1-of (d / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
        through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
        to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
        nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
        to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
        elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
      - "(x :tense future)"
      - "(x :tense conditional)"
  - en: "(x / go_into.v :ARG2 (y :det mass))"
    fr: "(x / se_lancer.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3
    if_en: "(y / teaching.n|politics.n|business.n|journalism.n|medicine.n)"
  - en: "(x / go.v)"
    fr: "(x / venir.v)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG1-of (b / with.prep :ARG2 (c / you.pron)))", "(x :ARG1 (d / i.pron|we.pron))"]
    unless_en:
      - "(x :ARG1-of (e / to.prep|there.adv|where.adv|home.adv|into.prep))"
      - "(x :tense future)"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: en-fr
    cost: -0.9
    if_en: ["(x :ARG1-of (c / with.prep :ARG2 (d :class human)))", "(x :ARG1 (e :class human))"]
    unless_en:
      - "(x :ARG1-of (f / with.prep :ARG2 (g / i.pron|we.pron)))"
      - "(x :ARG1-of (h / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|through.prep|\
        across.prep|down.prep|to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|\
        anywhere.adv|somewhere.adv|everywhere.adv|away.adv|out.adv|to_school.adv|to_work.adv|\
        to_town.adv|to_bed.adv|to_the_mountains.adv|downtown.adv|upstairs.adv|downstairs.adv|\
        outside.adv|inside.adv|participial.prep|wherever.conj|over_there.adv))"
      - "(x :tense future)"
      - "(x :tense conditional)"
  - en: "(x / go.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / suivre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / instinct.n|gut.n|heart.n|intuition.n)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (y / diet.n)))"
    fr: "(x / suivre.v :ARG2 (y / régime.n))"
    mainly: en-fr
    cost: -3.5
    if_en: "(y :ARG1-of a)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / faire.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / tour.v|trip.v|cruise.n|excursion.n|expedition.n|safari.n|hike.v|journey.n|walk.v|\
        ride.v)"
      - "(y :number sg)"
  - en: "(x / go.v :ARG1-of (b / by.prep :ARG2 y))"
    fr: "(x / passer_devant.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
        living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
        apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n|church.n|\
        bank.n|park.v|library.n)"
      - "(y :quant (c / that.det|this.det))"
  - en: "(x / go.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / entrer.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / lock.v|hole.n|slot.n)"
  - en: "(x / go.v :ARG1-of (b / up_to.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / roof.n|rooftop.n)"
  - en: "(x / go_back.v)"
    fr: "(x / rentrer.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :mood imperative)", "(x :ARG1 (b / we.pron))"]
    unless_en: "(x :ARG1-of (c / to.prep|into.prep|toward.prep|in.prep|on.prep|for.prep|from.prep|\
      through.prep|across.prep|down.prep|out_of.prep|over.prep|around.prep|along.prep|with.prep|\
      to.conj|there.adv|here.adv|where.adv|home.adv|abroad.adv|anywhere.adv|somewhere.adv|\
      nowhere.adv|everywhere.adv|away.adv|out.adv|far.adv|to_school.adv|to_work.adv|to_town.adv|\
      to_bed.adv|to_church.adv|downtown.adv|upstairs.adv|downstairs.adv|outside.adv|inside.adv|\
      elsewhere.adv|over_there.adv|north.adv|south.adv|east.adv|west.adv|overseas.adv))"
