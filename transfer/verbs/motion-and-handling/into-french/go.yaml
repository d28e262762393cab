# English verbs of motion and handling in their contexts: go, by its adverbs and its subject.
format: 1

rules:
  - en: "(x / go.v :ARG1-of (b / in_there.adv))"
    fr: "(x / entrer.v :ARG1-of (c / là-dedans.adv))"
    mainly: en-fr
    cost: -3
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
  - en: "(x / go.v)"
    fr: "(x / venir.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (b / with.prep :ARG2 (c / we.pron|i.pron)))"
      - "(x :ARG1 (e :class human|pronoun))"
    unless_en: "(x :ARG1-of (d / to.prep|there.adv|where.adv|home.adv|into.prep))"
  - en: "(x / go.v :ARG1-of (b / again.adv) :ARG1-of (c / there.adv))"
    fr: "(x / recommencer.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :tense present)", "(x :ARG1 (d / you.pron))"]
    unless_en: ["(x :mood question)", "(x :polarity -)", "(x :progressive +)"]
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
  - en: "(x / go.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (v / pick_up.v :ARG1 s)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (v / chercher.v :ARG1 s)))"
    mainly: en-fr
    cost: -3
    if_en: "(v :ARG2 (d :class human|pronoun))"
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
  - en: "(x / go.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1-of (b / with.prep))"
      - "(x :ARG1-of (c / well.adv))"
      - "(x :ARG1 (d / wine.n|color.n|tie.n|shirt.n|sauce.n|cheese.n))"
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
