# "Be" with a particle or a preposition in a figurative sense, into French.
format: 1

verbs:
  at it again.adj: {fr: recommencer, mainly: en-fr, cost: -2}
  for the best.adj: {fr: pour le mieux.adj, cost: {en-fr: -2, fr-en: 0}}
  in for a surprise.adj: {fr: avoir une surprise, cost: {en-fr: -2, fr-en: 3}}
  out of here.adj: {fr: s'en aller, mainly: en-fr, cost: -1.5}
  over it.adj: {fr: passer à autre chose, cost: {en-fr: -0.5, fr-en: 0}}
  up to it.adj: {fr: être à la hauteur, mainly: en-fr, cost: -2}

rules:
  - en: "(x / out.adv)"
    fr: "(x / éteint.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s / fire.n|light.n|candle.n|lamp.n|cigarette.n|flame.n))"
  - en: "(x / out.adv :ARG1 (s / power.n|electricity.n :det def :number sg))"
    fr: "(x / il_y_a.v :ARG2 (s / panne_de_courant.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense t)"
  - en: "(x / out.adv)"
    fr: "(x / fini.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s / school.n|class.n))"
  - en: "(x / out.adv :tense present)"
    fr: "(x / sortir.v :tense past)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / book.n|album.n|movie.n|result.n|report.n|issue.n))"
  - en: "(x / off.adj)"
    fr: "(x / annulé.adj)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense t :ARG1 (s / deal.n|wedding.n|meeting.n|game.n|party.n|trip.n|match.n|\
      concert.n|engagement.n|bet.n|picnic.n))"
  - en: "(x / on.prep :ARG2 y)"
    fr: "(x / pour.prep :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :tense t :ARG1 (s / dinner.n|lunch.n|drink.n|beer.n|coffee.n|round.n|breakfast.n|\
        meal.n))"
      - "(y / i.pron|we.pron)"
  - en: "(x / on.prep :tense present :ARG1 s :ARG2 (y / it.pron))"
    fr: "(x / s'occuper.v :tense present :ARG1 s :ARG2 (y / ce.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(s / i.pron|we.pron)"
  - en: "(x / up.adj :tense present)"
    fr: "(x / augmenter.v :tense past)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s / price.n|sale.n|profit.n|tax.n|rent.n|cost.n|unemployment.n|rate.n))"
  - en: "(x / up.adj :ARG1 (w / what.pron) :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    if_en: "(y :class human|pronoun)"
  - en: "(x / be.v :ARG1 (w / what.pron) :ARG2 (m / matter.n :det def :number sg) :ARG1-of (p / \
      with.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron)"
  - en: "(x / be.v :ARG2 (w / what.pron) :ARG1 (m / matter.n :det def :number sg :ARG1-of (p / \
      with.prep :ARG2 y)))"
    fr: "(x / arriver_à.v :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron)"
  - en: "(x / behind.adv :ARG1-of (p / on.prep|in.prep|with.prep :ARG2 y))"
    fr: "(x / en_retard.adj :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :tense t)", "(y / rent.n|payment.n|work.n|schedule.n|homework.n|study.n|bill.n)"]
  - en: "(x / due.adj)"
    fr: "(x / attendu.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s / train.n|plane.n|bus.n|flight.n|ship.n|baby.n))"
  - en: "(x / there_be.v :ARG2 (n :of (p / we.pron)))"
    fr: "(x / être.v :ARG1 (p / nous.pron) :ARG2 n)"
    mainly: en-fr
    cost: -3
    if_en: "(n / *.num)"
  - en: "(x / there_be.v :ARG2 (n :of (p / you.pron)))"
    fr: "(x / être.v :ARG1 (p / vous.pron) :ARG2 n)"
    mainly: en-fr
    cost: -3
    if_en: "(n / *.num)"
  - en: "(x / there_be.v :ARG2 (n :of (p / they.pron)))"
    fr: "(x / être.v :ARG1 (p / ils.pron) :ARG2 n)"
    mainly: en-fr
    cost: -3
    if_en: "(n / *.num)"
  - en: "(x / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(x / il_y_a.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: ["(y / mile.n|kilometer.n|meter.n :count n)", "(x :ARG1-of (p / to.prep|from.prep))"]
  - en: "(x / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(x / il_y_a.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y / mile.n|kilometer.n|meter.n :count n :ARG1-of (p / to.prep|from.prep))"
  - en: "(x / tall.adj :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / mesurer.v :ARG1 s :ARG2 (m / combien.det))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense t)"
  - en: "(x / go.v :tense present :perfect + :ARG1 s :ARG1-of (h / how.adv))"
    fr: "(x / aller.v :tense present :ARG1 s :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :form visit)"
    unless_en: "(x :ARG1-of (p / to.prep))"
  - en: "(x / how.adv :tense present :perfect + :ARG1 s)"
    fr: "(x / aller.v :tense present :ARG1 s :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -4
    if_en: "(s :class human|pronoun)"
