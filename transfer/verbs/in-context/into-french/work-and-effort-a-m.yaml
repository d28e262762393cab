# English verbs whose sense turns on their neighbours: work and effort.
format: 1

verbs:
  achieve:
    - fr: atteindre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / goal.n|objective.n|aim.n|result.n|level.n|target.n))"
    - {fr: réaliser, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / dream.n|ambition.n))"}
    - fr: accomplir
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / nothing.pron|something.pron|anything.pron|what.pron|thing.n|lot.n))"
  afford: {fr: se permettre, mainly: en-fr, cost: -0.5, if_en: "(u / can.v|able.adj :ARG2 x)"}
  apply: {fr: s'appliquer, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  apply for:
    - fr: demander
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / visa.n|passport.n|loan.n|permit.n|scholarship.n|license.n|\
        citizenship.n|asylum.n|grant.n|card.n))"
  arrange:
    - fr: organiser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / meeting.n|party.n|trip.n|interview.n|visit.n|wedding.n|\
        everything.pron))"
  attend:
    - fr: fréquenter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / school.n|college.n|university.n|high_school.n|church.n))"
  consider: {fr: se demander, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :mood question))"}
  deal:
    - fr: traiter de
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / book.n|article.n|chapter.n|movie.n|film.n|novel.n|story.n|report.n|\
        essay.n|science.n|botany.n))"
    - fr: gérer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / problem.n|situation.n|stress.n|crisis.n|pressure.n|issue.n|\
        emergency.n))"
    - {fr: distribuer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / card.n))"}
    - {fr: gérer, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron))"}
    - fr: s'occuper
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))"
  drive: {fr: pousser, mainly: en-fr, cost: -0.5, if_en: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]}
  face:
    - fr: donner sur
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / room.n|window.n|house.n|building.n|apartment.n|balcony.n|hotel.n))"
    - fr: faire face
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / problem.n|difficulty.n|crisis.n|fact.n|reality.n|truth.n|challenge.n|\
        consequence.n|situation.n))"
  fail:
    - fr: tomber en panne
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / machine.n|engine.n|motor.n|computer.n|phone.n|telephone.n|radio.n|tv.n|\
        television.n|printer.n|camera.n|clock.n|watch.n|heater.n|robot.n|elevator.n|fridge.n|\
        refrigerator.n|battery.n|device.n|air_conditioner.n|washing_machine.n|remote_control.n|\
        brake.n|light.n|lamp.n|internet.n|program.n|software.n|app.n|toilet.n|oven.n|microwave.n|\
        cell_phone.n|laptop.n))"
    - fr: faire faillite
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / company.n|business.n|bank.n))"
  fail to: {fr: manquer de faire, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (m / never.adv))"}
  fire:
    - {fr: tirer feu, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: tirer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / shot.n|bullet.n|missile.n|arrow.n))"
  fix:
    - fr: régler
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / problem.n|issue.n|situation.n|thing.n))"
    - fr: préparer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / breakfast.n|lunch.n|dinner.n|supper.n|meal.n|drink.n|sandwich.n|\
        salad.n|coffee.n))"
    - fr: arranger
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / tie.n|hair.n|it.pron|this.pron|that.pron|everything.pron))"
    - fr: corriger
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / mistake.n|error.n|bug.n|typo.n))"
    - {fr: fixer, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 (y / date.n|price.n|time.n))"}
  handle:
    - fr: manipuler
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / box.n|knife.n|glass.n|package.n|weapon.n|gun.n|tool.n|food.n|\
        chemical.n|explosive.n))"
    - fr: manipuler
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (m / carefully.adv|gently.adv))"
    - fr: supporter
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / truth.n|pressure.n|stress.n|pain.n|heat.n|cold.n|alcohol.n|\
        criticism.n))"
    - fr: s'occuper
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron|i.pron|you.pron|he.pron|she.pron|we.pron))"
      unless_en: "(x :polarity -)"
    - {fr: gérer, mainly: en-fr, cost: -4.8, if_en: "(x :ARG1-of (m / well.adv|badly.adv))"}
  hire:
    - fr: louer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / car.n|bus.n|train.n|truck.n|taxi.n|plane.n|boat.n|ship.n|vehicle.n|\
        motorcycle.n|bicycle.n|bike.n))"
  join:
    - fr: se joindre
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 (y / we.pron|i.pron|they.pron))", "(x :ARG1-of (p / for.prep))"]
    - fr: rejoindre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: s'engager
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / army.n|navy.n|military.n|air_force.n))"
    - fr: adhérer
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / club.n|party.n|union.n|association.n|organization.n))"
  lead: {fr: amener, mainly: en-fr, cost: -0.5, if_en: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]}
  manage: {fr: se débrouiller, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  meet:
    - fr: retrouver
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :mood imperative)"]
      unless_en: "(y / it.pron)"
    - fr: retrouver
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / at.prep))"]
      unless_en: ["(y / it.pron)", "(x :tense past)"]
    - fr: satisfaire
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / need.n|requirement.n|demand.n|condition.n|standard.n|criterion.n))"
    - {fr: respecter, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / deadline.n))"}
    - {fr: répondre, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 (y / expectation.n))"}
    - fr: se retrouver
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / at.prep|in_front_of.prep))"
      unless_en: ["(x :ARG2 y)", "(x :tense past)"]
    - fr: revoir
      mainly: en-fr
      cost: -6.5
      if_en: ["(x :ARG2 y)", "(x :ARG1-of (m / again.adv))"]
