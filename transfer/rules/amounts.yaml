# Quantifiers with no noun, and those that one language says in its own way.
format: 1

rules:
  # Not much: pas grand-chose.
  - en: "(x / much.det)"
    fr: "(x / grand-chose.pron)"
    cost: {en-fr: -0.8, fr-en: 0}
    if_en: "(v / have.v|do.v|say.v|know.v|see.v|remember.v|mean.v|there_be.v|understand.v|learn.v|\
        find.v|get.v|buy.v|expect.v|ask.v|need.v :polarity - :ARG2 x)"
    unless_en: "(x :of y)"

  # With a verb of activity, an amount says how much one does it.
  - en: "(v :ARG2 (x / much.det|a_lot_of.det))"
    fr: "(v :ARG1-of (x / beaucoup.adv))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / help.v|cook.v|eat.v|drink.v|read.v|study.v|smoke.v|write.v|change.v|drive.v|\
        sing.v|dance.v|play.v|practice.v|grow.v|move.v|walk.v|run.v|spend.v)"
    unless_en: ["(x :of y)", "(x :task y)"]
  - en: "(v :ARG2 (x / so_much.det))"
    fr: "(v :ARG1-of (x / autant.adv))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / cook.v|eat.v|drink.v|read.v|study.v|smoke.v|write.v|spend.v)"
    unless_en: ["(x :of y)", "(x :task y)", "(x :result y)"]

  - en: "(x / everyone.pron)"
    fr: "(x / chaque.det)"
    mainly: fr-en
    unless_fr: ["(y :quant x)", "(x :of y)"]
  - en: "(x / any.det :of (y / this.pron|that.pron))"
    fr: "(x / ce.pron :whole (y / tout.det))"
    mainly: en-fr

  # "La plupart des femmes" are most women, not most of some women.
  - en: "(d / most.det)"
    fr: "(d / la_plupart.det)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :quant d :number pl)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]

  # "La moindre" after a verb is "any".
  - en: "(x :quant (a / any.det))"
    fr: "(x :det def :ARG1-of (a / moindre.adj))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG2 x)"
    unless_fr: "(v :polarity - :ARG2 (x / idée.n))"
  - en: "(x / anything.pron)"
    fr: "(x / chose.n :number sg :det def :ARG1-of (a / moindre.adj))"
    mainly: fr-en
    cost: -0.8

  # Every other day: tous les deux jours.
  - en: "(x :number sg :quant (d / every.det) :ARG1-of (a / other.adj))"
    fr: "(x :number pl :det def :whole (d / tout.det) :count (a / deux.num))"
    cost: -1
    if_en: "(x :class time)"
    if_fr: "(x / jour.n|semaine.n)"

  - {en: "(x / all_alone.adj)", fr: "(x / tout_seul.adj)", cost: -0.3}

  # "Un" counts after "ne ... que", with "seul" and against "l'autre".
  - en: "(x :count (n / one.num))"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / avoir.v|il_y_a.v|rester.v :ARG1-of (m / ne_que.adv) :ARG2 (x :number sg))"
    unless_fr: ["(x :ARG1-of (a / *.adj))", "(x / celui.n)"]
  - en: "(x :count (a / one.num))"
    fr: "(x :det indef :ARG1-of (a / seul_unique.adj))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG1-of (m / ne_que.adv))"
  - en: "(x :count (a / one.num :ARG1-of (m / only.adv)))"
    fr: "(x :det indef :ARG1-of (a / seul_unique.adj))"
    mainly: fr-en
    cost: -0.3
    unless_fr: "(v :polarity -)"
  - en: "(p / once.adv)"
    fr: "(p / temps.prep :ARG2 (x / fois.n :number sg :det indef :ARG1-of (a / seul_unique.adj)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of (m / ne_que.adv))"
  - en: "(a / single.adj)"
    fr: "(a / seul_unique.adj)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x :det indef :ARG1-of a)"
  - en: "(x :count (n / one.num))"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v :ARG1-of (p / de.prep :ARG2 x) :ARG1-of (q / à.prep :ARG2 y))"
      - "(y / celui.n :number sg :ARG1-of (a / autre.adj))"

  # English does not count a mass, even a described one: good advice.
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: 1.4
    if_fr: "(x :number sg :ARG1-of (a / *.adj))"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / cancer.n|courage.n|patience.n|respect.n|silence.n|fourrure.n|nourriture.n|soin.n|\
        progrès.n|bonheur.n|eau.n :number sg)"

  # The last few days: les derniers jours.
  - en: "(x :ARG1-of (f / few.adj))"
    fr: "(x)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (a / last.adj|next.adj|past.adj|first.adj))"
  - {en: "(d / certain.det)", fr: "(d / certains.det)", mainly: en-fr, cost: -1.1}

  # Three more years, nothing more.
  - en: "(x :extra +)"
    fr: "(x :ARG1-of (a / autre.adj))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :count n :class time|unit)"
    unless_fr: "(x :det def)"
  - {en: "(a / additionally.adj)", fr: "(a / de_plus.adj)", cost: -0.3}
  - en: "(x / any.det)"
    fr: "(x / en.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v :ARG2 x :ARG1-of (m / jamais.adv|plus_temps.adv))"
