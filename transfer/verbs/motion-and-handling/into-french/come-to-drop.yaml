# English verbs of motion and handling in their contexts: come to drop.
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
      - "(x :ARG2 (b / job.n|money.n|information.n|thing.n|painting.n|this.pron|that.pron|\
        it.pron))"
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
  - en: "(x / conserve.v)"
    fr: "(x / économiser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / ammunition.n|energy.n|water.n|fuel.n|strength.n|electricity.n))"
  - en: "(x / cover.v)"
    fr: "(x / cacher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fear.n|embarrassment.n|mistake.n|nervousness.n|shame.n))"
  - en: "(x / cut_down.v)"
    fr: "(x / réduire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / expense.n|cost.n|consumption.n|number.n|budget.n|time.n))"
  - en: "(x / cut_out.v :ARG2 (b / it.pron))"
    fr: "(x / arrêter.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :mood imperative)"
  - en: "(x / dance.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / danser.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / music.n|song.n|tune.v|rhythm.n)"
  - en: "(x / date.v)"
    fr: "(x / sortir_ensemble.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b :class human|pronoun))"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1 (c / i.pron|he.pron|she.pron|it.pron))"
      - "(x :ARG1-of (d / from.prep|with.prep))"
  - en: "(x / deal.v)"
    fr: "(x / traiter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / in.prep :ARG2 (c / chapter.n|book.n|article.n|paper.n|essay.n)))"
  - en: "(x / deal.v)"
    fr: "(x / traiter_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / book.n|chapter.n|article.n|arithmetic.n|story.n|novel.n|movie.n|essay.n|\
      film.n|science.n))"
  - en: "(x / deal.v)"
    fr: "(x / porter_sur.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / talk.n|discussion.n|meeting.n|lecture.n|negotiation.n))"
  - en: "(x / depart.v :ARG1-of (b / here.adv))"
    fr: "(x / partir.v :ARG1-of (c / d'ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / develop.v)"
    fr: "(x / se_développer.v)"
    mainly: en-fr
    cost: -1.2
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / into.prep))"]
  - en: "(x / divide.v)"
    fr: "(x / partager.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / among.prep|between.prep))"
  - en: "(x / drag.v :ARG1-of (b / into.prep :ARG2 (c / this.pron|that.pron|it.pron)))"
    fr: "(x / mêler.v :ARG3 (d / ce.pron))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 y)"
  - en: "(x / draw.v :ARG1-of (b / to.prep :ARG2 (c / end.n :det indef :number sg)))"
    fr: "(x / toucher_à_sa_fin.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / dress_up.v|dress.v|disguise.v :ARG1-of (b / as.prep :ARG2 (y :det indef)))"
    fr: "(x / se_déguiser.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / drift.v :ARG1-of (b / apart_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -4
  - en: "(x / drop_it.v)"
    fr: "(x / faire_tomber.v :ARG2 (b / il.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense past)"
  - en: "(x / drop.v :ARG1-of (b / out_of.prep :ARG2 (y :det none)))"
    fr: "(x / abandonner.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -4
    if_en: "(y / college.n|school.n|high_school.n|university.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / drop.v|fall.v)"
    fr: "(x / chuter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / stock_price.n|share_price.n|profit.n|popularity.n|production.n|\
      demand.n))"
    unless_en: "(x :ARG2 y)"
