# English verbs of motion and handling in their contexts: stand to throw.
format: 1

rules:
  - en: "(x / stand.v)"
    fr: "(x / tenir_debout.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / can.v :ARG2 x)"
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / se_lever.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :tense past)", "(x :ARG1 (b :class human|pronoun))"]
    unless_en: ["(x :ARG1-of m)", "(x :progressive +)", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / rester.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :mood imperative)", "(x :ARG1-of (b / where_free.conj))"]
  - en: "(x / stand_a_chance.v :polarity -)"
    fr: "(x / avoir.v :polarity - :ARG2 (b / chance.n :number sg :quant (c / aucun.det)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / stand_for.v)"
    fr: "(x / signifier.v)"
    mainly: en-fr
    cost: -1.5
    unless_en:
      - "(x :ARG1 (b :class human))"
      - "(x :ARG1 (c / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / stand.v :progressive + :ARG1-of (w / where.adv))"
    fr: "(x / se_tenir.v :ARG1-of (w / où.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / stand.v)"
    fr: "(x / tenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / offer.n|invitation.n|promise.n|record.n|deal.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / stand.v :tense past)"
    fr: "(x / se_tenir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1-of (f / by.prep|near.adv|at.prep|behind.adv|beside.prep|next_to.prep|\
        in_front_of.prep|on.adj|there.adv))"
      - "(x :ARG1 (h :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (b / by.prep :ARG2 (c / i.pron|you.pron|he.pron|she.pron|we.pron|\
        they.pron)))"
      - "(x :ARG1-of (d / always.adv))"
      - "(e / and.conj :op1 x)"
      - "(x :ARG1-of (g / for.prep|until.prep|all_day.adv|participial.prep))"
      - "(x :progressive +)"
      - "(x :perfect +)"
      - "(x :ARG2 y)"
  - en: "(x / stand.v)"
    fr: "(x / rester_debout.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / mind.v|prefer.v|like.v|hate.v :ARG2 x)"
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / se_dresser.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / statue.n|bust.n|monument.n|tower.n|castle.n|lighthouse.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / stand.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / scale.n|chair.n|stool.n|ladder.n|table.n|box.v)"
    unless_en: "(x :progressive +)"
  - en: "(x / start.v)"
    fr: "(x / démarrer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / lawn_mower.n|machine.n|generator.n|chainsaw.n|tractor.n|bike.n|boat.n))"
  - en: "(x / start.v)"
    fr: "(x / lancer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / rumor.n|topic.n|trend.n|debate.n|campaign.n|fashion.n|movement.n))"
  - en: "(x / starved.adj :tense past :ARG1-of (b / to_death.adv))"
    fr: "(x / mourir_de_faim.v :tense past)"
    mainly: en-fr
    cost: -4
  - en: "(x / stay_out.v)"
    fr: "(x / rester.v :ARG1-of (b / dehors.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / stay.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / loger.v :ARG1-of (c / chez.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y / friend.n|relative.adj|uncle.n|aunt.n|grandparent.n|cousin.n|family.n)"
    unless_en: "(y :number sg :poss p)"
  - en: "(x / stay.v)"
    fr: "(x / loger.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :progressive +)", "(x :ARG1-of (b / where.adv))"]
  - en: "(x / stay.v :ARG1-of (b / out_of.prep :ARG2 (c / this.pron|it.pron|that.pron)))"
    fr: "(x / se_mêler.v :polarity - :ARG2 (d / ce.pron))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :polarity -)"
  - en: "(x / stay_out.v :ARG2 (b / this.pron|it.pron|that.pron))"
    fr: "(x / se_mêler.v :polarity - :ARG2 (c / ce.pron))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :polarity -)"
  - en: "(x / stay.v :ARG1-of (b / out_of.prep :ARG2 (y / way.n)))"
    fr: "(x / s'écarter.v :ARG1-of (c / de.prep :ARG2 (y / chemin.n)))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :mood imperative)", "(y :poss p)"]
  - en: "(x / stay.v :ARG2 (b / close.v :ARG1 s))"
    fr: "(x / s'éloigner.v :polarity - :ARG1 s)"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
    unless_en: ["(x :polarity -)", "(x :ARG1-of m)"]
  - en: "(x / stay.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / loger.v :ARG1-of (c / chez.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(d / go.v|come.v :ARG1-of (e / to.conj :ARG2 x))", "(y :class human)"]
  - en: "(x / step.v :ARG1-of (b / away_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / step.v :ARG1-of (b / away.adv))"
    fr: "(x / s'éloigner.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / step.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / sortir_de.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / stick_with.v :ARG2 (b / it.pron))"
    fr: "(x / persévérer.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / stick_to.v)"
    fr: "(x / garder.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / job.n|diet.n|habit.n))"
  - en: "(x / stop.v)"
    fr: "(x / s'arrêter.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG1-of (b / right_there.adv|right_here.adv|here.adv|there.adv))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / strain.v)"
    fr: "(x / fatiguer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / eye.n))"
  - en: "(x / strain.v)"
    fr: "(x / tendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / rope.n|ear.n|cable.n))"
  - en: "(x / stretch.v :ARG2 (b / leg.n :number pl :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / se_dégourdir_les_jambes.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / strike.v :ARG2 n)"
    fr: "(x / sonner.v :ARG2 (b / horloge.n :count n))"
    mainly: en-fr
    cost: -3
    if_en: ["(n / *.num)", "(x :ARG1 (c / clock.n))"]
  - en: "(x / stub.v :ARG2 (y / toe.n :poss (b / i.pron|you.pron|he.pron|she.pron|we.pron|\
      they.pron)))"
    fr: "(x / cogner.v :ARG2 (y / orteil.n :det def) :owner (c / se.pron))"
    mainly: en-fr
    cost: -3
  - en: "(x / suit.v)"
    fr: "(x / aller_bien_à.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (b / hair.n|tie.n|hat.n|dress.n|color.n|shirt.n|jacket.n|coat.n|hairstyle.n|\
      haircut.n|glasses.n|skirt.n|sweater.n|beard.n|red.n|blue.n|black.n))"
    unless_en: ["(x :ARG1-of (c / well.adv|perfectly.adv))", "(x :polarity -)"]
  - en: "(x / sustain.v)"
    fr: "(x / subir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / injury.n|damage.n|loss.n|wound.n))"
  - en: "(x / sweep.v :ARG1-of (b / through.prep :ARG2 y))"
    fr: "(x / balayer.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / sweep.v :ARG1-of (b / away.adv))"
    fr: "(x / emporter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y)"
  - en: "(x / swim.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (c / à_la_nage.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / take_away.v)"
    fr: "(x / emmener.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b :class human))"
  - en: "(x / test.v)"
    fr: "(x / examiner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / eye.n|hearing.n|sight.n))"
  - en: "(x / throw.v :ARG1-of (p / out_of.prep :ARG2 (y / window.n)))"
    fr: "(x / jeter.v :ARG1-of (p / par.prep :ARG2 (y / fenêtre.n)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / throw_up_hands.v)"
    fr: "(x / lever.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / hand.n|arm.n))"
  - en: "(x / throw.v)"
    fr: "(x / perdre.v :ARG1-of (b / exprès.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (c / fight.n|game.n|match.n|race.n))"
