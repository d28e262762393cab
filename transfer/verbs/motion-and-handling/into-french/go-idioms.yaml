# English verbs of motion and handling in their contexts: the phrasal verbs and idioms of go.
format: 1

rules:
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
  - en: "(x / go_over_to.v :ARG2 (y / side.n))"
    fr: "(x / passer.v :ARG1-of (b / de.prep :ARG2 (y / côté.n)))"
    mainly: en-fr
    cost: -4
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
  - en: "(x / go_to_sleep.v)"
    fr: "(x / s'endormir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :tense past)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / go_shopping.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_les_courses.v :ARG1 s)))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1-of (d / *.prep|*.adv))"
  - en: "(x / go_terribly_wrong.v|go_horribly_wrong.v|go_very_wrong.v)"
    fr: "(x / tourner.v :ARG1-of (b / mal.adv :ARG1-of (c / très.adv)))"
    mainly: en-fr
    cost: -3
  - en: "(x / go_into.v :ARG2 (y :det mass))"
    fr: "(x / se_lancer.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3
    if_en: "(y / teaching.n|politics.n|business.n|journalism.n|medicine.n)"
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
