# English verbs of motion and handling in their contexts: happen to open.
format: 1

rules:
  - en: "(x / happen.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(y / *.v)"
  - en: "(x / happen.v)"
    fr: "(x / se_produire.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1 (b / accident.n|incident.n|explosion.n|miracle.n|earthquake.n|crash.n|\
      disaster.n|tragedy.n))"
    unless_en: ["(x :ARG1-of (c / to.prep))", "(d / may.v|can.v :ARG2 x)"]
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (b / accident.n|mistake.n))", "(c / may.v|can.v :ARG2 x)"]
  - en: "(x / head.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / se_diriger.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / head.v :tense past :ARG2 s)"
    fr: "(x / aller.v :tense past :aspect imperfective :ARG1 s)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(x :ARG1-of (b / where.adv))"]
  - en: "(x / hit.v)"
    fr: "(x / toucher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / blood_vessel.n|vein.n|artery.n|nerve.n|bone.n|bottom.n|ground.n))"
  - en: "(x / hit_on.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / idea.n))"
  - en: "(x / hit_on.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / solution.n|plan.n|answer.n))"
  - en: "(x / hit.v :ARG2 (b / hay.n :det def :number sg))"
    fr: "(x / se_coucher.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / hit.v :ARG2 (b / shower.n :det def :number pl))"
    fr: "(x / se_doucher.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / hold.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / view.n|opinion.n|belief.n|degree.n))"
  - en: "(x / hold_it.v)"
    fr: "(x / tenir.v :ARG2 (b / il.pron))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG1-of (c / upside_down.adv|tight.adv|tightly.adv|carefully.adv|with.prep|\
      straight.adv|steady.adj))"
  - en: "(x / hold.v :ARG1 s :ARG2 y)"
    fr: "(x / serrer.v :ARG1 s :ARG2 y :ARG1-of (b / dans.prep :ARG2 (c / bras.n :number pl :poss \
      (d / je.pron))))"
    mainly: en-fr
    cost: -2
    if_en: ["(s / i.pron)", "(y / you.pron|she.pron|he.pron)", "(e / want.v|need.v|like.v :ARG2 x)"]
  - en: "(x / hold.v)"
    fr: "(x / contenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / people.n|person.n|liter.n|passenger.n|gallon.n|car.n|water.n))"
    unless_en: "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / hold.v :ARG2 (y / position.n :poss p))"
    fr: "(x / tenir.v :ARG2 (y / position.n :poss p))"
    mainly: en-fr
    cost: -4
    if_en: "(x :mood imperative)"
  - en: "(x / hold.v :ARG2 (b / good.n :det mass :number sg))"
    fr: "(x / valable.adj)"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / hug.v :ARG1-of (b / tightly.adv|tight.adv))"
    fr: "(x / serrer.v :ARG1-of (c / fort.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / inhale.v)"
    fr: "(x / inhaler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fume.n|smoke.n|gas.n|dust.n|vapor.n))"
  - en: "(x / jump_in.v)"
    fr: "(x / intervenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / hesitate.v|feel_free.v :ARG2 x)"
  - en: "(x / jump.v :ARG1-of (b / up_and_down.adv))"
    fr: "(x / sautiller.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / lean_back.v :ARG1-of (b / against.prep :ARG2 y))"
    fr: "(x / s'adosser.v :ARG1-of (c / contre.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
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
  - en: "(x / lock.v)"
    fr: "(x / enfermer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / self.pron|herself.pron))", "(x :ARG1-of (c / in.prep))"]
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
