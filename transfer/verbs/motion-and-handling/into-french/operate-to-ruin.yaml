# English verbs of motion and handling in their contexts: operate to ruin.
format: 1

rules:
  - en: "(x / operate.v)"
    fr: "(x / fonctionner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / elevator.n|machine.n|system.n|engine.n|device.n|equipment.n|motor.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / outweigh.v :ARG2 y)"
    fr: "(x / emporter.v :ARG2 (b / il.pron) :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / overcome.v :ARG1-of (b / with.prep|by.prep :ARG2 (y :det mass)))"
    fr: "(x / submerger.v :ARG1-of (c / par.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :voice passive)"
  - en: "(x / paint.v :ARG2 (b / picture.n :det indef :number sg :ARG1-of (c / of.prep :ARG2 y)))"
    fr: "(x / peindre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / paint.v)"
    fr: "(x / vernir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / toenail.n|nail.n|fingernail.n))"
  - en: "(x / pass.v)"
    fr: "(x / réussir.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / driving_test.n|entrance_exam.n|final.n|audition.n|inspection.n))"
  - en: "(x / pick_up.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / remarquer.v :ARG2 y)"
    mainly: en-fr
    cost: -5
    unless_en: "(x :ARG2 z)"
  - en: "(x / pick_up.v :ARG2 (b / steam.n :det mass :number sg))"
    fr: "(x / accélérer.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / pile_up.v)"
    fr: "(x / s'accumuler.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / pitch.v)"
    fr: "(x / planter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tent.n))"
  - en: "(x / place.v)"
    fr: "(x / mettre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / emphasis.n))"
  - en: "(x / play.v)"
    fr: "(x / jouer_à.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / computer_game.n|board_game.n|card_game.n|softball.n|dodgeball.n|tag.n))"
  - en: "(x / play.v)"
    fr: "(x / jouer_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / bassoon.n|bass_guitar.n|bagpipe.n|recorder.n|french_horn.n|horn.n|\
      keyboard.n|fiddle.v))"
  - en: "(x / play.v)"
    fr: "(x / jouer_de.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / and.conj|or.conj :op1 (c / piano.n|guitar.n|violin.n|flute.n)))"
  - en: "(x / play.v :ARG2 (b / game.n :det indef :number pl) :ARG1-of (c / with.prep :ARG2 y))"
    fr: "(x / se_moquer.v :ARG2 y)"
    mainly: en-fr
    cost: -6
    if_en: ["(y / i.pron)", "(x :progressive +)"]
  - en: "(x / prepare_for.v :ARG2 y)"
    fr: "(x / se_préparer.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / one_thing.n)"
  - en: "(x / press.v)"
    fr: "(x / coller.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG2 (b / ear.n|nose.n|face.n))", "(x :ARG1-of (c / against.prep|to.prep))"]
  - en: "(x / pretend.v)"
    fr: "(x / prétendre.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :polarity -)"
      - "(x :ARG2 (b / understand.v|know.v))"
      - "(x :ARG1 i)"
      - "(x :tense present)"
    unless_en: "(x :ARG2 (c :tense t))"
  - en: "(x / proceed.v)"
    fr: "(x / continuer.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG1-of (b / to.prep|with.prep|*.adv))", "(x :ARG2 y)"]
  - en: "(x / pull_strings.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / pistonner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / pull.v|disconnect.v)"
    fr: "(x / débrancher.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / plug.n))"
  - en: "(x / pull_down.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / blind.n|shade.n|pants.n|curtain.n|lever.n|shutter.n))"
  - en: "(x / push.v)"
    fr: "(x / forcer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / luck.n))"
  - en: "(x / put.v)"
    fr: "(x / dire.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (b / it.pron|that.pron))"
      - "(x :ARG1-of (d / plainly.adv|simply.adv|briefly.adv|bluntly.adv|differently.adv|\
        clearly.adv|frankly.adv|politely.adv|well.adv|nicely.adv))"
    unless_en: "(c / to.conj :ARG2 x)"
  - en: "(x / put_on.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / coffee.n|tea.n))"
  - en: "(x / put_on.v)"
    fr: "(x / monter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / play.n|show.n))"
  - en: "(x / put_through.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / mettre_en_communication.v :ARG1-of (c / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / put.v :tense present :ARG2 (b / mind.n :number sg :poss (c / i.pron|you.pron|\
      he.pron|she.pron|we.pron|they.pron) :ARG1-of (d / to.prep :ARG2 (e / it.pron))))"
    fr: "(x / s'appliquer.v :tense present)"
    mainly: en-fr
    cost: -6
  - en: "(x / put.v :ARG2 (b / mind.n :number sg :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 (e / it.pron)))"
    fr: "(x / s'appliquer.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / put_out.v)"
    fr: "(x / publier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / magazine.n|book.n|newspaper.n|statement.n|report.n))"
  - en: "(x / put_out.v)"
    fr: "(x / sortir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / album.n|trash.n|garbage.n|cat.n|dog.n))"
  - en: "(x / put.v :ARG2 y :ARG1-of (b / out_of.prep :ARG2 (c / misery.n :number sg :poss (d / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|it.pron|one.pron))))"
    fr: "(x / achever.v :ARG2 y)"
    mainly: en-fr
    cost: -5
  - en: "(x / reach.v :ARG2 (b / home.n :det mass :number sg))"
    fr: "(x / arriver.v :ARG1-of (c / à_la_maison.adv))"
    mainly: en-fr
    cost: -4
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
  - en: "(x / reflect_on.v :ARG2 y)"
    fr: "(x / se_refléter.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / moonlight.n|light.n|sun.n|moon.n|sunlight.n|mountain.n))"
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
  - en: "(x / rip.v|tear.v :ARG1-of (b / apart.adv))"
    fr: "(x / mettre_en_pièces.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y)"
  - en: "(x / rub.v :ARG1-of (b / together.adv))"
    fr: "(x / frotter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (c / hand.n))"
  - en: "(x / ruin.v)"
    fr: "(x / gâcher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / wedding.n|birthday.n|trip.n|holiday.n|dinner.n|fun.n|ending.n|date.n|\
      picnic.n|meal.n|movie.n))"
