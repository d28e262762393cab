# English verbs of motion and handling in their contexts: come to conserve.
format: 1

rules:
  - en: "(x / come.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / sortir_de.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / come_close.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / faillir.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -3
    if_en: ["(v / *.v)", "(x :tense past)"]
    unless_en: "(x :polarity -)"
  - en: "(x / come_down.v)"
    fr: "(x / tomber.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / rain.n|snow.n|bomb.n|hail.n|tree.n))"
  - en: "(x / come_down.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / price.n|fever.n|temperature.n|rate.n))"
  - en: "(x / come.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / s'élever.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / debt.n|bill.n|total.n|cost.n|expense.n|damage.n|loss.n))"
  - en: "(x / come_to_nothing.v)"
    fr: "(x / aboutir.v :polarity - :ARG2 (b / rien.pron))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :polarity -)"
  - en: "(x / come.v :ARG1 s :ARG1-of (b / after.prep|for.prep :ARG2 y))"
    fr: "(x / venir.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (d / chercher.v :ARG1 s :ARG2 y)))"
    mainly: en-fr
    cost: -2
    if_en: ["(s :class human|pronoun)", "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"]
  - en: "(x / come.v :ARG1-of (b / back_here.adv))"
    fr: "(x / revenir.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / come.v :ARG1-of (b / down_here.adv))"
    fr: "(x / descendre.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / come.v :ARG1-of (b / up_here.adv))"
    fr: "(x / monter.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / come.v :ARG1-of (b / in_here.adv))"
    fr: "(x / entrer.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / come_by.v)"
    fr: "(x / obtenir.v)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG2 (b / wealth.n|fortune.n|job.n|money.n|information.n|thing.n|painting.n|\
        this.pron|that.pron|it.pron))"
      - "(x :ARG1-of (c / how.adv))"
  - en: "(x / come_along.v)"
    fr: "(x / avancer.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :progressive +)"
      - "(x :ARG1-of (b / how.adv|well.adv|nicely.adv|fine.adv|slowly.adv))"
    unless_en: "(x :ARG1 (c / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / come.v|go.v|walk.v :ARG1-of (b / down.prep :ARG2 y))"
    fr: "(x / descendre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / stairs.n|step.v|hill.n|ladder.n|mountain.n|slope.n|street.n|river.n)"
  - en: "(x / come.v|go.v|walk.v :ARG1-of (b / up.adj :ARG2 y))"
    fr: "(x / monter.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / stairs.n|step.v|hill.n|slope.n)"
  - en: "(x / come_in_place.v :ARG2 y)"
    fr: "(x / venir.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / direction.n)"
  - en: "(x / come.v :ARG1-of (b / straight.adv) :ARG1-of (c / to.prep :ARG2 (d / point.n :det \
      def :number sg)))"
    fr: "(x / aller_droit_au_but.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / come.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / furniture.n|letter.n|package.n|mail.n|parcel.n|bus.n|train.n|news.n|\
      pizza.n|order.n))"
    unless_en: "(x :ARG1-of (c / from.prep|to.prep|with.prep|in.prep|out_of.prep))"
  - en: "(x / come.v :tense future :ARG1 (b / time.n :det def :number sg))"
    fr: "(x / venir.v :tense future :ARG1 (c / jour.n :det def :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (d / when.conj))"
  - en: "(x / come_in.v)"
    fr: "(x / tomber.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / result.n|news.n))"
  - en: "(x / come_in.v)"
    fr: "(x / pousser_plante.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / tooth.n|wisdom_tooth.n))"
  - en: "(x / come_to_matter.v :ARG1 (b / it.pron) :ARG2 y)"
    fr: "(x / s'agir.v :ARG2 y)"
    mainly: en-fr
    cost: -5
    if_en: "(c / when.conj :ARG2 x)"
  - en: "(x / come_to_senses.v :ARG1 v)"
    fr: "(x / s'agir.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / come_in_place.v :ARG2 y)"
    fr: "(x / exister.v :ARG1-of (b / en.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / color.v|size.n|shape.v|flavor.n|version.n)", "(y :count n)"]
  - en: "(x / come_into.v)"
    fr: "(x / hériter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fortune.n|money.n|inheritance.n|property.n))"
  - en: "(x / come_out.v|come_off.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / stain.n|ink.n|paint.n|mark.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / come_up.v :ARG1 y)"
    fr: "(x / aborder.v :hint-voice passive :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / subject.v|topic.n|question.v|issue.v|matter.v)"
  - en: "(x / come_up.v)"
    fr: "(x / approcher.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :progressive +)"
      - "(x :ARG1 (b / turn.n|birthday.n|exam.n|election.n|holiday.n|wedding.n|deadline.n|\
        anniversary.n|test.n))"
  - en: "(x / come_up.v)"
    fr: "(x / se_présenter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / opportunity.n|chance.n|problem.n))"
  - en: "(x / come.v :ARG1-of (b / as.prep :ARG2 (c / shock.n :det indef :number sg)))"
    fr: "(x / être.v :ARG2 (d / choc.n :det indef :number sg))"
    mainly: en-fr
    cost: -4
  - en: "(x / come_down.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / se_résumer.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / it.pron|everything.pron|thing.n|question.n))"
    unless_en: "(y :class place)"
  - en: "(x / come.v :ARG1-of (b / over.prep :ARG2 y))"
    fr: "(x / envahir.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG1 (c / feeling.n|sadness.n|fear.n|calm.n|dizziness.n|sense.n|wave.n))"
      - "(y :class human|pronoun)"
  - en: "(x / come.v :ARG1-of (b / to.prep :ARG2 (y / understanding.n)))"
    fr: "(x / parvenir.v :ARG2 (y / accord.n))"
    mainly: en-fr
    cost: -4
  - en: "(x / come.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (v / pick_up.v :ARG1 s)))"
    fr: "(x / venir.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (v / chercher.v :ARG1 s)))"
    mainly: en-fr
    cost: -3
    if_en: "(v :ARG2 (d :class human|pronoun))"
  - en: "(x / and.conj :op1 (c / come_over.v :ARG1 s) :op2 (v :ARG1 s))"
    fr: "(c / venir.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -2
    unless_en: ["(c :tense t)", "(v :tense t)", "(c :mood imperative)"]
  - en: "(x / come.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / venir_à_l'esprit.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG1 (c / idea.n|thought.n|name.n|answer.n|word.n|solution.n))"
      - "(y :class human|pronoun)"
  - en: "(x / come.v :ARG1-of (b / after.prep :ARG2 y))"
    fr: "(x / venir.v :ARG1-of (c / après.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y :class time)"
  - en: "(x / come_after.v :ARG2 y)"
    fr: "(x / venir.v :ARG1-of (b / après.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y / *.n)"
    unless_en: "(y :class human)"
  - en: "(x / come.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / comprendre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / job.n|meal.n|room.n|set.n|package.n|price.n|kit.n))"
    unless_en: "(y :class human|pronoun)"
  - en: "(x / come.v :ARG1-of (b / to.prep :ARG2 (c / stop.n :det indef :number sg :ARG1-of (d / \
      smooth.adj))))"
    fr: "(x / s'arrêter.v :ARG1-of (e / en_douceur.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / come.v :ARG1-of (b / to.prep :ARG2 (c / stop.n|halt.n :det indef :number sg \
      :ARG1-of (d / sudden.adj|abrupt.adj))))"
    fr: "(x / s'arrêter.v :ARG1-of (e / brusquement.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / come_back.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / revenir.v :ARG1-of (p / vers.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: ["(y / i.pron|you.pron|he.pron|she.pron|we.pron)", "(x :ARG1 (b :class human))"]
  - en: "(x / compete.v)"
    fr: "(x / concourir.v)"
    mainly: en-fr
    cost: -1.2
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / with.prep|against.prep|for.prep))"]
  - en: "(x / conserve.v)"
    fr: "(x / économiser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / ammunition.n|energy.n|water.n|fuel.n|strength.n|electricity.n))"
