# English verbs of motion and handling in their contexts: move to press.
format: 1

rules:
  - en: "(x / move.v)"
    fr: "(x / déménager.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(c / help.v :ARG2 x)"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|*.adv))"]
  - en: "(x / move.v)"
    fr: "(x / déménager.v)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG1 (b / i.pron|we.pron))", "(x :progressive +)"]
    unless_en:
      - "(x :ARG2 y)"
      - "(c / when.conj|while.conj :ARG2 x)"
      - "(x :ARG1-of (d / *.prep|*.adv))"
      - "(x :polarity -)"
  - en: "(x / move.v :ARG1-of (b / ahead.adv))"
    fr: "(x / avancer.v)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / move.v :ARG1-of (b / to.prep :ARG2 (c / tear.n :det indef :number pl)))"
    fr: "(x / émouvoir.v :ARG1-of (d / à.prep :ARG2 (e / larme.n :det def :number pl)))"
    mainly: en-fr
    cost: -5
  - en: "(x / move.v)"
    fr: "(x / bouger.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(c / unable.adj|able.adj|can.v|dare.v :ARG2 x)"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep|*.adv))"]
  - en: "(x / move.v)"
    fr: "(x / déménager.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / time.prep :ARG2 (c / time.n :quant (d / how_many.det))))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / move.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / déménager.v :ARG1-of (c / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3.5
    if_en: "(y / house.v|apartment.n|home.adv|place.v|dorm.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / move.v :ARG2 (b / muscle.n :det indef :number sg))"
    fr: "(x / bouger.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :polarity -)"
  - en: "(x / move.v)"
    fr: "(x / émouvoir.v)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG2 (b :class human|pronoun))"
      - "(x :ARG1-of (c / deeply.adv|greatly.adv|profoundly.adv))"
  - en: "(x / move.v)"
    fr: "(x / émouvoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (b / i.pron|we.pron|you.pron|he.pron|she.pron))", "(x :ARG1 (c / *.n))"]
    unless_en: "(x :ARG1 (d :class human))"
  - en: "(x / move.v :ARG1-of (b / up_to.prep :ARG2 y))"
    fr: "(x / avancer.v :ARG1-of (c / jusque.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / move.v)"
    fr: "(x / rouler.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG1 (b / train.n|bus.n|car.n|vehicle.n))", "(x :progressive +)"]
    unless_en: "(x :ARG2 y)"
  - en: "(x / nod.v :ARG1-of (b / to.prep|at.prep :ARG2 y))"
    fr: "(x / faire_signe.v :ARG2 y :ARG1-of (c / de.prep :ARG2 (d / tête.n :det def :number \
      sg)))"
    mainly: en-fr
    cost: -3
  - en: "(x / open.v)"
    fr: "(x / ouvrir_magasin.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1-of (b / when.adv|what_time.adv))", "(x :ARG1 (c / it.pron))"]
    unless_en: "(x :ARG2 y)"
  - en: "(x / open.v)"
    fr: "(x / s'ouvrir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / door.n|window.n|eye.n|gate.n|lid.n|flower.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / open.v)"
    fr: "(x / ouvrir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b :class human))"
    unless_en: "(x :ARG2 y)"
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
  - en: "(x / pass.v)"
    fr: "(x / passer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / most.det|time.n|day.n|evening.n))"
  - en: "(x / pick_up.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / remarquer.v :ARG2 y)"
    mainly: en-fr
    cost: -5
    unless_en: "(x :ARG2 z)"
  - en: "(x / pick_up.v :ARG2 (b / steam.n :det mass :number sg))"
    fr: "(x / accélérer.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / pick_up.v)"
    fr: "(x / reprendre.v)"
    mainly: en-fr
    cost: -2.8
    if_en: "(x :ARG1 (b / trade.n|market.n|demand.n|traffic.n|activity.n|tourism.n|production.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / pick_up.v)"
    fr: "(x / se_lever.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (b / wind.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / pick_out.v)"
    fr: "(x / distinguer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(b / can.v :ARG2 x)", "(x :ARG2 (c / constellation.n|star.n|voice.n|face.n|shape.n))"]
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
  - en: "(x / play.v :ARG2 (y / trick.n) :ARG1-of (b / on.prep :ARG2 r))"
    fr: "(x / faire.v :ARG2 (y / farce.n) :ARG3 r)"
    mainly: en-fr
    cost: -3
  - en: "(x / practice.v)"
    fr: "(x / s'entraîner.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b :class human|pronoun))"
    unless_en: "(x :ARG2 y)"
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
  - en: "(x / press.v)"
    fr: "(x / serrer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / lip.n))"
  - en: "(x / press.v :ARG1-of (b / together.adv))"
    fr: "(x / serrer.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y)"
