# English verbs of motion and handling in their contexts: leave to outweigh.
format: 1

rules:
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (b / deposit.n|space.n|taste.n|mark.n|impression.n|stain.n|scar.n|gap.pron|\
      choice.n|comment.n|footprint.n|fingerprint.n|instruction.n|address.n|number.n|crumb.n))"
  - en: "(x / leave.v :ARG1-of (b / here.adv))"
    fr: "(x / partir.v :ARG1-of (c / d'ici.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / leave.v :ARG1-of (b / there.adv))"
    fr: "(x / partir.v :ARG1-of (c / de.prep :ARG2 (d / là-bas.adv)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / leave.v :ARG1-of (b / up_to.prep :ARG2 y))"
    fr: "(x / laisser.v :ARG3 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / toucher_à.v :polarity - :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / this.pron|that.pron|it.pron)"
    unless_en: "(x :polarity -)"
  - en: "(x / leave.v :ARG2 y)"
    fr: "(x / rester.v :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(y / everything.pron|what.pron|all.det)", "(y :rel x)"]
    unless_en: ["(x :ARG1 s)", "(x :ARG1-of (b / *.prep))"]
  - en: "(x / leave_behind.v)"
    fr: "(x / abandonner.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :voice passive)", "(x :ARG2 (b :class human|pronoun))"]
  - en: "(x / leave.v :ARG2 (b / early.adj :ARG1 y))"
    fr: "(x / quitter.v :ARG2 y :ARG1-of (c / tôt.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(y / *.n)"
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / laisser_tranquille.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y / i.pron|you.pron|he.pron|she.pron)"
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / laisser_tranquilles.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / we.pron|they.pron)"
    unless_en: "(x :ARG1-of (c / with.prep))"
  - en: "(x / leave.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron))"
      - "(x :ARG1 (c :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (d / *.prep|here.adv|there.adv|to.conj|behind.adv|alone_depictive.adv|\
        at_home.adv|like_that.adv|outside.adv))"
      - "(x :ARG3 r)"
  - en: "(x / leave.v :ARG3 y :ARG2 (t2 / tomorrow.adv))"
    fr: "(x / quitter.v :ARG2 y :ARG1-of (t2 / demain.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / leave.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / together.adv))"
    unless_en: ["(x :ARG2 y)", "(x :ARG3 r)"]
  - en: "(x / leave.v :ARG2 y :ARG1-of (b / with.prep :ARG2 r))"
    fr: "(x / laisser.v :ARG2 y :ARG3 r)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(r / you.pron)", "(y / this.pron|it.pron|that.pron|key.n|bag.n)"]
  - en: "(x / leave.v :ARG1 s :ARG2 (b / it.pron) :ARG3 y)"
    fr: "(x / laisser.v :ARG1 s :ARG2 (c / faire.v :hint-voice passive :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :mood imperative)", "(y / i.pron|we.pron)"]
  - en: "(x / let_go.v)"
    fr: "(x / lâcher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / arm.n|hand.n|rope.n|leg.n|hair.n|bag.n|handle.n|branch.n|wheel.n|\
      it.pron|that.pron|this.pron|sleeve.n|wrist.n))"
  - en: "(x / line.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / border.v :ARG1-of (c / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :voice passive)"
  - en: "(x / link.v|connect.v)"
    fr: "(x / relier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / tunnel.n|bridge.n|road.n|railway.n|railroad.n|canal.n|highway.n|line.n|\
      ferry.n))"
  - en: "(x / live.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / old.adj :ARG1 s :measure y)))"
    fr: "(x / vivre.v :ARG1 s :ARG1-of (d / jusque.prep :ARG2 y))"
    mainly: en-fr
    cost: -4
  - en: "(x / live.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / be.v :ARG1 s :ARG2 n)))"
    fr: "(x / vivre.v :ARG1 s :ARG1-of (d / jusque.prep :ARG2 (e / an.n :number pl :count n)))"
    mainly: en-fr
    cost: -4
    if_en: "(n / *.num|*0|*5)"
  - en: "(x / live_with_accept.v :ARG2 y)"
    fr: "(x / vivre.v :ARG1-of (b / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -1
    if_en: "(y :class human|pronoun)"
    unless_en: "(y / it.pron|that.pron|this.pron)"
  - en: "(x / live.v :tense past :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / be.v :ARG1 s :ARG2 n)))"
    fr: "(x / vivre.v :tense past :ARG1 s :ARG1-of (d / jusque.prep :ARG2 (e / an.n :number pl \
      :count n)))"
    mainly: en-fr
    cost: -5.5
    if_en: "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(x / lock.v)"
    fr: "(x / enfermer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / self.pron|herself.pron))", "(x :ARG1-of (c / in.prep))"]
  - en: "(x / lock.v)"
    fr: "(x / verrouiller.v :ARG2 (b / se.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (c / door.n|gate.n|car.n|window.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / loosen.v)"
    fr: "(x / délier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tongue.n))"
  - en: "(x / maintain.v)"
    fr: "(x / entretenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / alarm.n|car.n|garden.n|building.n|road.n|house.n|equipment.n|machine.n|\
      engine.n))"
  - en: "(x / matter.v)"
    fr: "(x / avoir_d'importance.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG1-of (b / to.prep))"
  - en: "(x / matter.v)"
    fr: "(x / avoir_d'importance.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / no_longer.adv|anymore.adv))"
  - en: "(x / matter.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / compter.v :ARG1-of (c / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class human|pronoun)"
  - en: "(x / mess_with.v)"
    fr: "(x / se_moquer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :progressive +)", "(x :ARG2 (b / i.pron|we.pron))"]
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
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (c / *.prep|*.adv))", "(x :polarity -)"]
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
