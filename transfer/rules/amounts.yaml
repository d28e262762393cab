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
  - en: "(v :ARG2 (x / much.det|a_lot.det))"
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
